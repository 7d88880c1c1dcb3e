- slug: divide-binary
  title: Long division over GF(2)
  kind: poly.divide
  difficulty: easy
  options: {q: 2}

- slug: divide-prime
  title: Long division modulo a prime
  kind: poly.divide
  difficulty: medium
  options: {q: [5, 7], dividend_degree: 5, divisor_degree: 2}

- slug: divide-gf8
  title: Long division over GF(8)
  kind: poly.divide
  difficulty: hard
  options: {q: 8, dividend_degree: 4, divisor_degree: 2}

- slug: irreducible-cubic
  title: Is this cubic irreducible?
  kind: poly.irreducible
  difficulty: easy
  options: {q: [5, 7], degree: 3, shape: [irreducible, root, root]}

- slug: irreducible-binary
  title: Is this binary polynomial irreducible?
  kind: poly.irreducible
  difficulty: medium
  options: {q: 2, degree: 6}

- slug: irreducible-ternary
  title: Factor a ternary quintic
  kind: poly.irreducible
  difficulty: hard
  options: {q: 3, degree: 5, shape: [rootless, root]}
  steps: {roots: 1, factors: 4}
