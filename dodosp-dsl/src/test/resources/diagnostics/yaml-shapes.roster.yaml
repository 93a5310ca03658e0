days: 7
days: 8
workers: [Ada, Ben, [Cy], Dr: No]
roster: !!python/object:x Ward
requests: {sat, sun: 1, daily:2}
bounds:
  - total on: 3
worker Ada: total on 3
worker Ben:
	off: mon
	off: tue
	<<: Ada
workers Cy:
  off: mon
group: [Ada]
---
days: 3
