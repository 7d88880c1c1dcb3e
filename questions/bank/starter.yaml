title: One code, from its generator to a message
kind: composed
topic: linear
let:
  F: GF(choose(2, 3))
  k: choose(2, 3)
  C: random_code(F, 7, k, distance=choose(3, 4))
  G: generator_matrix(C)
  r: random_codeword(C) + random_word(F, 7, weight=1)
same_answer: [t]
require: [weight(r) > 2]
wording: A code over ${{ F }}$ has the generator matrix $${{ G }}$$ and $r = {{ r }}$ is received.
parts:
  - name: H
    label: Check matrix
    ask: Give a parity-check matrix $H$.
    answer: check_matrix(C)
    accept: code(check=H) == C and rank(H) == len(H)
    weight: 2
  - name: d
    label: Minimum distance
    ask: Find the minimum distance $d$.
    answer: distance(C)
  - name: t
    label: Errors corrected
    ask: How many errors does the code correct?
    answer: (d - 1) // 2
    mistakes: [{answer: d - 1, say: That many can be detected. Correcting needs more room.}]
  - name: fix
    ask: Correct $r$, with your own check matrix.
    use: linear.decode
    given: {q: F, check: H, received: r}
    steps: [syndrome, error, codeword]
