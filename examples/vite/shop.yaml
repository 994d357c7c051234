shop: Leaf & Kettle
teas:
  - { name: Assam, price: 3.50 }
  - { name: Green tea, price: 4.10 }
  - { name: Oolong, price: 6.00 }
