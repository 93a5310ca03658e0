days: 7
workers: 𠮷田,
  Ada
  Ben, Cy, Di, O'Neil
group a: 'O''Neil, Cyy'
group b: "\U00020BB7田,\tCy, \
  Dii"
worker Cy:
  off: >- # folded
    mon,
    tux
  on: &days !!str
    wed, thx
worker Di:
  off: “mon”
