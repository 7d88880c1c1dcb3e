- slug: word-list-binary
  title: Distances in a list of binary words
  kind: code.word-list
  difficulty: easy
  same_answer: [nearest]

- slug: word-list-ternary
  title: Is this list of ternary words a linear code?
  kind: code.word-list
  difficulty: medium
  options: {q: 3, n: 6..7, k: 2, distance: 3..5}
  same_answer: [nearest]

- slug: isbn-missing-digit
  title: Recover a digit of an ISBN
  kind: code.check-digit
  difficulty: easy

- slug: ean-missing-digit
  title: Recover a digit of a bar code
  kind: code.check-digit
  difficulty: easy
  options: {scheme: ean-13}

- slug: isbn-detect
  title: Check a copied ISBN
  kind: code.check-digit
  difficulty: easy
  options: {task: detect}

- slug: channel-probabilities
  title: Error probabilities for a short code
  kind: channel.error-probability
  difficulty: medium

- slug: channel-probabilities-exact
  title: Exact error probabilities
  kind: channel.error-probability
  difficulty: hard
  options: {n: 5, k: 2, p: [1/3, 1/4, 1/5, 1/6, 1/10], tolerance: 0}
