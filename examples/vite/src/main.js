import basket from './templates/basket.html.backslash';

const lines = [];
let render = basket;

function show() {
  document.querySelector('#basket').innerHTML = render({ lines });
}

for (const button of document.querySelectorAll('button')) {
  button.addEventListener('click', () => {
    lines.push({ ...button.dataset });
    show();
  });
}
show();

// An edit to the basket or its partial shows at once, and the basket keeps its lines.
import.meta.hot?.accept('./templates/basket.html.backslash', (module) => {
  render = module?.default ?? render;
  show();
});
