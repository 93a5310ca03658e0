roster: Ward: 7
days 7
workers: [Ada, Ben
requests:
    daily: 1
  sat: 2
bounds:
  total on: 1
  total off 3
group a: "Ada", Ben
group b: *seniors
group c: @Ada
group d: "Ada\q"
group e: [Ada,
edges: "open
week starts: mun
