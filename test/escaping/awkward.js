// Data for the variables `v0`, `v1`, …, which tries to leave its place.
import fc from 'fast-check';

export const VALUE_COUNT = 4;

/** A list that is parted by ¦ or by lines. */
export const listOf = (text) => text.trim().split(/¦|\n */);

const AWKWARD = [
  ...'<>"\'`&\\/=-!?#%:;,(){}[]*$@ \t\n\r\f\0\u2028\u00a0\ud800é😀',
  ...listOf(`
    </script>¦</SCRIPT ¦<script>¦<!--¦<!--<script>¦-->¦--!>¦--¦]]>¦]]¦<![CDATA[
    </style>¦</title>¦</textarea>¦</svg>¦</noscript>¦<img src=a onerror=leak()>¦" onclick="leak()
    ');leak();('¦");leak();("¦\${leak()}¦*/¦/*¦//¦\\u0022¦%27¦&quot;¦&#39;¦#39;¦quot;
    javascript:leak()¦java¦script¦script:¦colon;¦data:text/html,a¦https://a.test/¦a¦1
    ; top: 0¦} p { top: 0¦url(¦url(/leak)`),
];

export const awkwardText = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((pieces) => pieces.join(''));

export const awkwardValues = fc.array(awkwardText, { minLength: VALUE_COUNT, maxLength: VALUE_COUNT });

export const HARMLESS = Array.from({ length: VALUE_COUNT }, (_, index) => `qz${index}zq`);

export const dataOf = (values) => ({
  ...Object.fromEntries(values.map((value, index) => [`v${index}`, value])),
  on: true,
  once: [1],
  twice: [1, 2],
});
