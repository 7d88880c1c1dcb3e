- slug: read-a-tanner-graph
  title: Read a Tanner graph
  kind: composed
  topic: ldpc
  difficulty: medium
  minutes: 20
  keywords: [Tanner graph, degree distribution, design rate, LDPC, factor graph]
  notation: {vectors: rows}
  let:
    F: GF(2)
    n: random_integer(6, 8)
    M: >-
      transpose(shuffled(all_words(F, 4, weight=2)) if n == 6 and choose(yes, no) else sample(all_words(F, 4,
      weight=2) + all_words(F, 4, weight=3), n))
    r: choose(random_codeword(code(check=M)), random_word(F, n))
  require:
    - all(weight(row) > 1 for row in M) and weight(r) > 1
  wording: >-
    In this Tanner graph of a binary code, the circles are bits and the squares are checks. {{ tanner_graph(M)
    }}
  parts:
    - name: H
      label: Check matrix
      weight: 2
      ask: Give its check matrix, with the checks and the bits in order.
      answer: M
      hint: A row has a 1 for each bit that its check is joined to.
      explain: Row $i$ has a 1 for each bit that is joined to check $s_i$.
    - name: bits
      label: Degrees of the bits
      ask: >-
        What share of the edges meet a bit of degree 1, 2 and so on, up to the greatest? These are the
        coefficients of $\lambda(x)$.
      type: list_of(numbers())
      answer: degree_distribution([weight(c) for c in columns(H)], by="edges")
      mistakes:
        - answer: degree_distribution([weight(c) for c in columns(H)])
          say: Those are shares of the nodes. Count the edges.
    - name: checks
      label: Degrees of the checks
      ask: Do the same for the checks, to give the coefficients of $\rho(x)$.
      type: list_of(numbers())
      answer: degree_distribution([weight(row) for row in H], by="edges")
    - name: rates
      label: Design rate and true rate
      weight: 2
      ask: Give the design rate, and then the true rate.
      answer: '[1 - len(H) / n, 1 - rank(H) / n]'
      hint: The design rate counts every check, and the true rate only the independent ones.
      explain: >-
        The design rate is $1 - {{ len(H) }}/{{ n }}$. The true rate has the rank of $H$ in place of the
        number of checks.
    - name: member
      label: Is it a codeword?
      ask: Is ${{ r }}$ a codeword?
      answer: weight(syndrome(H, r)) == 0

- slug: soft-decision-decoding
  title: Hard and soft decisions
  kind: composed
  topic: ldpc
  difficulty: medium
  minutes: 20
  keywords: [log-likelihood ratio, LLR, soft decision, maximum likelihood, AWGN, BPSK]
  let:
    F: GF(2)
    n: choose(5, 6)
    C: random_code(F, n, n - 3, distance=3)
    variance: choose(0.4, 0.5, 0.8, 1)
    y: '[((1 if bit == 0 else -1) * 10 + random_integer(-14, 14)) / 10 for bit in random_codeword(C)]'
  require:
    - 0 not in y and hard_decision(y) not in C
    - count([correlation(c, y) for c in C], correlation(soft_decode(C, y), y)) == 1
  wording: >-
    The code with the basis ${{ list(generator_matrix(C)) }}$ is sent over a Gaussian channel, with 0 as $+1$
    and 1 as $-1$. The noise has variance {{ variance }}, and the values ${{ y }}$ are received.
  parts:
    - name: L
      label: Log-likelihood ratios
      weight: 2
      ask: Give $\ln (P(y \mid 0) / P(y \mid 1))$ for each value.
      answer: '[2 * each / variance for each in y]'
      tolerance: 0.005
      hint: Divide the two Gaussian densities. The squares of $y$ cancel.
      explain: >-
        The ratio of the densities is $\exp(((y + 1)^2 - (y - 1)^2) / 2\sigma^2)$, so $L = 2y / \sigma^2$.
    - name: hard
      label: Hard decisions
      ask: Give the word of hard decisions.
      answer: hard_decision(L)
      explain: A positive ratio gives 0, and a negative one 1.
    - name: near
      label: Hard-decision decoding
      ask: Give every codeword nearest to that word.
      answer: nearest(C, hard)
    - name: best
      label: Soft-decision decoding
      weight: 2
      ask: Give the likeliest codeword.
      answer: soft_decode(C, L)

- slug: check-node-update
  title: The message from one check
  kind: composed
  topic: ldpc
  difficulty: medium
  minutes: 12
  keywords: [log-likelihood ratio, LLR, tanh rule, box-plus, min-sum, extrinsic information]
  let:
    L: '[choose(1, -1) * size / 10 for size in sample(range(3, 36), 4)]'
  wording: >-
    Four bits add up to 0. The channel gives them the log-likelihood ratios ${{ L }}$, where a positive ratio
    favours 0.
  parts:
    - name: chance
      label: A probability
      ask: From its own ratio alone, how likely is the first bit to be 0?
      answer: 1 / (1 + exp(-L[0]))
      tolerance: 0.002
      hint: Solve $L = \ln (P / (1 - P))$ for $P$.
      explain: From $L = \ln (P / (1 - P))$, we get $P = 1 / (1 + e^{-L})$.
    - name: exact
      label: By the tanh rule
      weight: 2
      ask: What ratio does the check send to the first bit, from the other three?
      answer: box_plus(L[1:])
      tolerance: 0.005
    - name: rough
      label: By min-sum
      ask: What does the min-sum rule send?
      type: numbers()
      answer: min_sum(L[1:])
      explain: Of ${{ L[1:] }}$, take the product of the signs and the least size.
    - name: total
      label: The bit's new ratio
      ask: Give the first bit's total ratio, with the exact message.
      answer: L[0] + exact
      tolerance: 0.005
      hint: Independent evidence adds.

- slug: min-sum-round
  title: One round of min-sum decoding
  kind: composed
  topic: ldpc
  difficulty: hard
  minutes: 25
  keywords: [belief propagation, min-sum, message passing, LLR, LDPC, Tanner graph]
  notation: {vectors: rows}
  let:
    F: GF(2)
    H: transpose(shuffled(all_words(F, 4, weight=2)))
    sent: random_codeword(code(check=H))
    weak: sample(range(6), choose(1, 2, 2))
    L: >-
      [(1 if bit == 0 else -1) * (-random_integer(1, 5) if i in weak else random_integer(1, 7)) for i, bit in
      enumerate(sent)]
  require:
    - 0 not in propagate(H, L)
  wording: >-
    The channel gives the bits of this code the log-likelihood ratios ${{ L }}$, where a positive ratio
    favours 0. {{ tanner_graph(H) }}
  parts:
    - name: before
      label: Hard decisions
      ask: Give the word of hard decisions before decoding.
      answer: hard_decision(L)
      explain: A positive ratio gives 0, and a negative one 1.
    - name: totals
      label: Totals after one round
      weight: 4
      ask: Every check sends each of its bits a message, by the min-sum rule. Give each bit's total ratio.
      type: list_of(numbers(), length=6)
      answer: propagate(H, L)
    - name: after
      label: New decisions
      ask: Give the new word of hard decisions.
      answer: hard_decision(totals)
      explain: Take the sign of each total.
    - name: done
      label: Can the decoder stop?
      ask: Does that word pass every check?
      answer: weight(syndrome(H, after)) == 0

- slug: polar-construction
  title: Build a polar code for the erasure channel
  kind: composed
  topic: polar
  difficulty: medium
  minutes: 25
  keywords: [polar code, channel polarisation, Bhattacharyya, frozen bits, BEC]
  let:
    F: GF(2)
    erasure: random_integer(2, 7) / 10
    k: random_integer(3, 5)
    m: random_word(F, k)
  require:
    - weight(m) > 1
  wording: >-
    A polar code of length 8 encodes $u$ as $x = u F^{\otimes 3}$, where $F$ has the rows 10 and 11, with no
    bit reversal. The channel erases each bit with probability {{ erasure }}.
  parts:
    - name: z
      label: Erasure probabilities
      weight: 3
      ask: Give the erasure probability of each of the eight bit channels, in order.
      type: list_of(numbers(), length=8)
      answer: polar_erasures(8, erasure)
      tolerance: 0.0005
    - name: information
      label: Information positions
      ask: Which positions of $u$ should carry a message of {{ k }} bits?
      answer: 'set(sorted(places(8), key=lambda i: z[i])[:k])'
      hint: Freeze the channels that erase most.
      explain: Take the {{ k }} channels with the least erasure probability.
    - name: bound
      label: Bound on failure
      ask: Give the union bound on the probability that successive cancellation fails.
      answer: sum(z[i] for i in information)
      tolerance: 0.003
      hint: Only the information bits can fail.
      explain: Add the erasure probabilities of those channels.
    - name: x
      label: Codeword
      weight: 2
      ask: >-
        Put the message ${{ m }}$ in those positions, in order, and freeze the others at 0. Give the codeword.
      answer: >-
        polar_transform(word(F, [m[index(list(information), i)] if i in information else 0 for i in
        range(8)]))

- slug: polar-successive-cancellation
  title: Successive cancellation on the erasure channel
  kind: composed
  topic: polar
  difficulty: hard
  minutes: 25
  keywords: [polar code, successive cancellation, SC decoding, frozen bits, BEC]
  let:
    F: GF(2)
    frozen: '[i for i in places(8) if i in [0, 1, 2, 4]]'
    sent: polar_transform(word(F, [0 if i in frozen else random_integer(0, 1) for i in range(8)]))
    erased: sorted(sample(places(8), choose(3, 3, 4)))
    y: word(F, [0 if i in erased else sent[i] for i in range(8)])
  require:
    - weight(sent) > 0 and polar_decode(y, erased, frozen) != undecodable
  wording: >-
    A polar code of length 8 encodes $u$ as $x = u F^{\otimes 3}$, where $F$ has the rows 10 and 11, with no
    bit reversal. The positions ${{ frozen }}$ of $u$ are frozen at 0. The word {{ with_erasures(y, erased) }}
    is received.
  parts:
    - name: u
      label: Inputs
      weight: 3
      ask: Decode it by successive cancellation, and give all eight bits of $u$.
      answer: polar_decode(y, erased, frozen)
    - name: x
      label: Codeword
      ask: Give the codeword that was sent.
      answer: polar_transform(u)
