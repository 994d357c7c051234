site:
  name: Spoke & Chain
  motto: Bicycles repaired while you have a coffee.
  address: 12 Canal Walk, Exampleton
  email: workshop@example.com
  currency: EUR

services:
  - name: Puncture
    about: A new tube, and a search for whatever did it.
    price: 14.50
    minutes: 15
  - name: Brake check
    about: Pads, cables and a test ride down the hill.
    price: 32.00
    minutes: 40
  - name: Full service
    about: Everything cleaned, greased, trued and tightened.
    price: 119.90
    minutes: 180
    popular: true

post:
  title: Getting a bicycle through the winter
  published: 2025-11-03
  tags: [care, winter]
  summary: Salt does more harm than cold. Ten minutes a week will save you a chain by spring.
  body: |
    Salt does more harm than cold. **Ten minutes a week** will save you a chain by spring.

    ## After a wet ride

    1. Rinse the frame with warm water, never with a pressure washer.
    2. Run the chain through a dry rag.
    3. Put one drop of oil on each link, and wipe off what stays outside.

    ## Tyre pressure

    Softer tyres grip better on frost.

    | Width | Summer | Winter |
    |---|--:|--:|
    | 28 mm | 5.5 bar | 4.5 bar |
    | 35 mm | 4.0 bar | 3.2 bar |
    | 50 mm | 2.8 bar | 2.0 bar |

    If the brakes start to grind, [bring it in](index.html#services).

invoice:
  number: 2025-0412
  issued: 2025-11-14
  due: 2025-11-28
  customer:
    name: Example Couriers <North Depot>
    address: [Unit 4, 80 Harbour Road, Exampleton]
  taxPercent: 19
  lines:
    - { item: Full service, quantity: 3, price: 119.90 }
    - { item: Inner tube 28", quantity: 12, price: 6.35 }
    - { item: Brake cable per metre, quantity: 7.5, price: 1.15 }
    - { item: Labour per hour, quantity: 2.25, price: 58.00 }
