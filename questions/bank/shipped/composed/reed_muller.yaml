- slug: boolean-polynomial-as-a-word
  title: A Boolean polynomial as a word
  kind: composed
  topic: reed-muller
  difficulty: easy
  minutes: 8
  keywords: [truth table, Boolean function, evaluation vector]
  notation: {variables: v1-low}
  let:
    terms: choose([[]], []) + sample([[1], [2], [3]], choose(1, 2)) + [choose([1, 2], [1, 3], [2, 3])]
    formula: >-
      "$f = " + join([join(["v_" + join([i]) for i in term]) if len(term) > 0 else "1" for term in terms], " +
      ") + "$"
  wording: >-
    Let {{ formula }}. Its word lists its values at the points $j = 0, 1, 2, \dots$, where $v_1$ is the lowest
    bit of $j$, $v_2$ the next, and so on.
  parts:
    - name: three
      label: In three variables
      ask: Give its word as a function of three variables.
      answer: truth_table(3, terms)
    - name: four
      label: In four variables
      ask: Give its word as a function of four variables.
      answer: beside(three, three)
      hint: Does $f$ depend on the new variable?
      explain: >-
        The first half has $v_4 = 0$ and the second has $v_4 = 1$. Since $f$ does not depend on $v_4$, both
        halves are the word in three variables.

- slug: reed-muller-parameters
  title: The parameters of every Reed–Muller code of one length
  kind: composed
  topic: reed-muller
  difficulty: easy
  minutes: 10
  keywords: [Reed-Muller, dimension, minimum distance, table]
  few_variants: There is one table for each number of variables, from 3 to 8.
  let:
    m: random_integer(3, 8)
  wording: >-
    Take the Reed–Muller codes $\mathrm{RM}(r, {{ m }})$ for $r = 0, 1, \dots, {{ m }}$. Answer for each in
    turn.
  parts:
    - name: n
      label: Length
      weight: 0.5
      ask: Give the length that they share.
      answer: 2^m
      hint: There is one place for each point.
    - name: k
      label: Dimensions
      weight: 2
      ask: Give their dimensions.
      answer: '[sum(binomial(m, i) for i in range(r + 1)) for r in range(m + 1)]'
      hint: Count the monomials of degree at most $r$.
      explain: >-
        There are $\binom{{{ m }}}{i}$ monomials of degree $i$: {{ [binomial(m, i) for i in range(m + 1)] }}.
        The dimensions are the running totals.
    - name: d
      label: Minimum distances
      ask: Give their minimum distances.
      answer: '[2^(m - r) for r in range(m + 1)]'
      hint: A monomial of degree $r$ is a lightest word.
      explain: The distance is $2^{m-r}$, the weight of a monomial of degree $r$.
    - name: t
      label: Errors corrected
      ask: How many errors does each correct?
      answer: '[(each - 1) // 2 for each in d]'
      hint: The balls around the codewords must not meet.
      explain: A code of distance $d$ corrects $\lfloor (d - 1)/2 \rfloor$ errors.

- slug: first-order-three-words
  title: Three words of RM(1, 4) by majority
  kind: composed
  topic: reed-muller
  difficulty: medium
  minutes: 35
  keywords: [Reed-Muller, majority logic, Reed decoding, generator matrix]
  same_answer: [G]
  notation: {variables: v1-low, vectors: rows}
  let:
    F: GF(2)
    M: reed_muller_matrix(1, 4)
    R: '[random_word(F, 5) * M + random_word(F, 16, weight=w) for w in shuffled([3, 2, choose(0, 1)])]'
  require:
    - all(weight(r) > 3 for r in R)
  wording: >-
    In $\mathrm{RM}(1, 4)$, place $j$ stands for the point whose $v_1$ is the lowest bit of $j$, $v_2$ the
    next, and so on. A message lists the coefficients of $1, v_1, v_2, v_3, v_4$. The words ${{ R }}$ are
    received.
  parts:
    - name: G
      label: Generator matrix
      ask: Write the generator matrix, with its rows in that order.
      answer: reed_muller_matrix(1, 4)
      hint: The first row is all ones. The row of $v_i$ alternates in blocks.
      explain: The first row is all ones. The row of $v_i$ alternates blocks of $2^{i-1}$ zeros and ones.
    - name: messages
      label: Messages
      weight: 4
      ask: Decode each word by majority logic, and give its message.
      answer: '[majority_decode(1, r) for r in R]'
    - name: sent
      label: Codewords
      ask: Give the three codewords.
      answer: '[encode(G, m) for m in messages]'
      hint: Encode each message again.

- slug: majority-by-flats
  title: Decode RM(1, 3) by majority, in steps
  kind: composed
  topic: reed-muller
  difficulty: medium
  minutes: 25
  keywords: [Reed-Muller, multi-step majority logic, finite geometry, flats]
  notation: {variables: v1-low, vectors: rows}
  let:
    F: GF(2)
    M: reed_muller_matrix(1, 3)
    R: '[random_word(F, 4) * M + random_word(F, 8, weight=w) for w in shuffled([0, 1, choose(1, 2)])]'
  require:
    - len(set(R)) == 3 and all(weight(r) > 1 for r in R)
  wording: >-
    The places 0 to 7 of a word of $\mathrm{RM}(1, 3)$ are the points of the binary space of dimension 3.
    Every plane is a parity check. Call a line or a plane odd if it holds an odd number of errors. A line is
    judged odd if most of the three planes through it are, and a point is judged wrong if most of the seven
    lines through it are odd. The words ${{ R }}$ are received.
  parts:
    - name: parity
      label: Parity of the errors
      ask: For each word, is the number of errors odd?
      answer: '[weight(r) % 2 == 1 for r in R]'
      hint: Every codeword has even weight.
      explain: >-
        Every codeword has even weight, so the errors have the parity of the received weights, {{ [weight(r)
        for r in R] }}.
    - name: decoded
      label: Decoded words
      weight: 4
      ask: Decode each word. If no codeword is within distance 1, answer undecodable.
      answer: '[majority_decode(1, r) * M for r in R]'
      hint: A plane is odd exactly when the received bits on it add up to 1.
      explain: >-
        With one error, all three planes through a line are odd if the line holds the error, and only one is
        if not. So the odd lines are the seven through the wrong point. Reed's votes, below, reach the same
        word with fewer sums.
