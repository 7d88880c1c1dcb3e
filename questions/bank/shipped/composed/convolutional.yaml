- slug: catastrophic-or-not
  title: Is the encoder catastrophic?
  kind: composed
  topic: convolutional
  difficulty: medium
  minutes: 25
  keywords: [catastrophic encoder, state diagram, gcd, Massey-Sain, encoder circuit]
  same_answer: [following]
  let:
    F: GF(2)
    taps: sample([poly(F, w) for w in all_words(F, 3) if weight(w) > 1], 2)
    E: encoder(taps)
  require:
    - any(coefficient(g, 0) == 1 for g in taps) and any(degree(g) == 2 for g in taps)
  wording: >-
    A convolutional encoder has the generators $G(D) = {{ E }}$. Its state lists the last two inputs, the most
    recent first.
  parts:
    - name: circuit
      label: Circuit
      ask: Draw or describe the encoder.
      hint: Each power of $D$ is one delay.
      written:
        rubric:
          - criterion: Two delay cells in a row
            points: 1
          - criterion: Each output adds the right taps
            points: 1
        answer: >-
          Two delays hold the last two inputs, and each output adds the bits at its generator's powers of $D$.
          {{ circuit(E) }}
      weight: 2
    - name: following
      label: Next states
      ask: >-
        Complete the state diagram. For the states 00, 01, 10 and 11 in turn, give the next state for input 0
        and then for input 1.
      type: list_of(word_type(F, length=2), length=8)
      answer: '[next_state(E, s, bit) for s in states(E) for bit in [0, 1]]'
      explain: The input becomes the first bit of the state, and the last bit drops out.
    - name: outputs
      label: Branch outputs
      weight: 2
      ask: Give the two output bits on each of those eight branches, in the same order.
      type: list_of(word_type(F, length=2), length=8)
      answer: '[branch_output(E, s, bit) for s in states(E) for bit in [0, 1]]'
      explain: Each branch shows its input and its output. {{ state_diagram(E) }}
    - name: common
      label: Greatest common divisor
      ask: Give the greatest common divisor of the generators.
      type: polynomials(F, letter="D")
      answer: gcd(taps[0], taps[1])
      explain: Use Euclid's algorithm, here with $x$ for $D$.
    - name: catastrophic
      label: Catastrophic
      ask: Is the encoder catastrophic?
      answer: weight(common) > 1
      hint: Which common divisors do no harm?
      explain: >-
        An encoder without feedback is catastrophic unless that divisor is a power of $D$. In the state
        diagram, a catastrophic one has a loop of zero output other than that at state 00.

- slug: explain-catastrophic-encoders
  title: Catastrophic encoders, explained
  kind: composed
  topic: convolutional
  difficulty: medium
  minutes: 15
  keywords: [catastrophic encoder, gcd, state diagram, error propagation]
  let:
    F: GF(2)
    factor: choose(poly(F, "1+x"), poly(F, "1+x+x^2"))
    taps: '[factor * poly(F, w) for w in sample([w for w in all_words(F, 3) if w[0] == 1], 2)]'
    E: encoder(taps)
  wording: This question is about binary convolutional encoders of rate $1/n$, without feedback.
  parts:
    - name: explanation
      label: Explanation
      ask: >-
        Say what a catastrophic encoder is and why it is avoided. Give a test on its generators, and one on
        its state diagram.
      hint: Think of an input of infinite weight whose output is light.
      written:
        rubric:
          - criterion: Some input of infinite weight gives an output of finite weight
            points: 1
          - criterion: So finitely many channel errors can cause endless decoding errors
            points: 1
          - criterion: 'The test: the generators'' gcd is not a power of D'
            points: 1
          - criterion: 'The test: a loop of zero output, other than the one at the zero state'
            points: 1
        answer: >-
          An encoder is catastrophic if some input of infinite weight gives an output of finite weight. A few
          channel errors can then turn one codeword into another whose message differs in infinitely many
          bits. It happens exactly when the greatest common divisor $f$ of the generators is not a power of
          $D$, since the input $1/f$ then never ends, while its output is finite. In the state diagram it
          shows as a loop of zero output, other than the one that input 0 makes at the zero state.
      weight: 4
    - name: weight
      label: An example
      ask: >-
        The encoder ${{ E }}$ is catastrophic. What is the weight of its whole output, for the endless input
        $1/f$, where $f$ is the greatest common divisor of its generators?
      answer: sum(weight(g // gcd(taps[0], taps[1])) for g in taps)
      hint: Each output is the input times a generator.
      explain: >-
        Write $x$ for $D$. Each output is a generator divided by $f$, so the outputs are ${{ [g //
        gcd(taps[0], taps[1]) for g in taps] }}$. Count their terms.

- slug: encoder-table-and-trellis
  title: An encoder's table, diagram, tree and trellis
  kind: composed
  topic: convolutional
  difficulty: medium
  minutes: 40
  keywords: [state table, state diagram, code tree, trellis, convolutional encoding]
  same_answer: [following]
  let:
    F: GF(2)
    taps: sample(words(F, "1101, 1011, 1111, 1001, 1110"), 2)
    E: encoder([poly(F, w) for w in taps])
    m: random_word(F, 5, including=[0])
  require:
    - weight(m) > 2 and not is_catastrophic(E)
  wording: >-
    A convolutional encoder of rate $1/2$ has the generators $G(D) = {{ E }}$. Its state lists the last three
    inputs, the most recent first. {{ circuit(E) }}
  parts:
    - name: following
      label: Next states
      ask: For the states $000, 001, \dots, 111$ in turn, give the next state for input 0 and then for input 1.
      type: list_of(word_type(F, length=3), length=16)
      answer: '[next_state(E, s, bit) for s in states(E) for bit in [0, 1]]'
      explain: The input becomes the first bit of the state, and the last bit drops out.
    - name: outputs
      label: Branch outputs
      weight: 3
      ask: Give the two output bits on each of those 16 branches of the state diagram, in the same order.
      type: list_of(word_type(F, length=2), length=16)
      answer: '[branch_output(E, s, bit) for s in states(E) for bit in [0, 1]]'
      explain: Each output adds the bits at its taps. {{ state_diagram(E) }}
    - name: tree
      label: Code tree
      ask: Draw or describe the code tree for the first three inputs.
      hint: Each path from the root is one input sequence.
      written:
        rubric:
          - criterion: A binary tree of depth 3, with one branch for each input
            points: 1
          - criterion: The right outputs on the branches
            points: 1
        answer: >-
          From the root, each input chooses a branch. These are the outputs along the eight paths. {{
          table(["Inputs", "Outputs"], [[u, [encoder_output(E, u, terminate=no)[i:i + 2] for i in [0, 2, 4]]]
          for u in all_words(F, 3)]) }}
      weight: 2
    - name: trellis
      label: Trellis
      ask: Draw or describe the trellis for the first four inputs.
      hint: Merge the nodes of the tree that have the same state.
      written:
        rubric:
          - criterion: The states at each time, starting from zero
            points: 1
          - criterion: Two branches from each state, with the right ends and outputs
            points: 1
        answer: >-
          A solid branch is input 0, and a dashed one input 1. Above each state are its outputs for those two
          inputs. {{ trellis(E, steps=4) }}
      weight: 2
    - name: c
      label: Encoding
      weight: 2
      ask: Encode ${{ m }}$, followed by three zeros.
      answer: encoder_output(E, m)

- slug: free-distance
  title: The free distance, from a state diagram
  kind: composed
  topic: convolutional
  difficulty: medium
  minutes: 15
  keywords: [free distance, state diagram, dfree, error correction]
  let:
    F: GF(2)
    E: >-
      encoder([poly(F, w) for w in [choose(word(F, "111"), word(F, "101"))] + [random_item(words(F, "111, 101,
      110, 011, 100")) for i in range(choose(1, 2))]])
    m: random_word(F, 4, including=[0])
  require:
    - not is_catastrophic(E)
  wording: Each branch of this encoder's state diagram shows its input and its output. {{ state_diagram(E) }}
  parts:
    - name: c
      label: Encoding
      ask: Starting from state 00, encode ${{ m }}$ followed by two zeros.
      answer: encoder_output(E, m)
    - name: d
      label: Free distance
      weight: 2
      ask: Give the free distance of the code.
      answer: free_distance(E)
    - name: t
      label: Errors corrected
      ask: How many errors can a Viterbi decoder always correct?
      answer: (d - 1) // 2
      hint: The free distance plays the part of the minimum distance.

- slug: recursive-encoder
  title: A recursive systematic encoder
  kind: composed
  topic: convolutional
  difficulty: medium
  minutes: 20
  keywords: [RSC, recursive convolutional, feedback, turbo code, termination, impulse response]
  let:
    F: GF(2)
    pair: >-
      choose(shuffled([poly(F, "1+x+x^2"), poly(F, "1+x^2")]), sample([poly(F, "1+x+x^3"), poly(F,
      "1+x^2+x^3"), poly(F, "1+x+x^2+x^3")], 2))
    E: encoder(pair, feedback=pair[0])
    parity: encoder([pair[1]], feedback=pair[0])
    m: random_word(F, 6, including=[0])
  require:
    - weight(m) > 1
  wording: >-
    A recursive systematic encoder has $G(D) = {{ E }}$, and starts in the zero state. Its first output is the
    input itself, and its second is the parity. A state lists the register's bits, the most recent first. {{
    circuit(E) }}
  parts:
    - name: impulse
      label: Impulse response
      ask: Give the first eight parity bits for the input $1000 \dots$.
      answer: encoder_output(parity, word(F, [1], 8), terminate=no)
    - name: path
      label: States
      weight: 2
      ask: Give the state after each bit of the input ${{ m }}$.
      type: list_of(word_type(F, length=degree(pair[0])), length=6)
      answer: encoder_path(parity, m, terminate=no)
      hint: The bit that enters the register is the input plus the feedback.
    - name: checks
      label: Parity bits
      weight: 2
      ask: Give the six parity bits for that input.
      answer: encoder_output(parity, m, terminate=no)
    - name: tail
      label: Termination
      ask: Which {{ degree(pair[0]) }} inputs then bring the encoder back to the zero state?
      answer: tail_bits(parity, m)

- slug: minimal-span-and-trellis
  title: Minimal-span form and the trellis of a block code
  kind: composed
  topic: convolutional
  difficulty: hard
  minutes: 35
  keywords: [minimal span form, trellis-oriented generator, state profile, trellis complexity, block code]
  let:
    F: GF(2)
    n: random_integer(7, 10)
    H: shuffled_columns(random_basis(dual(random_code(F, n, n - 4, distance=choose(2, 3)))))
    C: code(check=H)
  wording: A binary code has the check matrix $${{ H }}$$
  parts:
    - name: G
      label: Minimal-span generator
      weight: 3
      ask: >-
        Give a generator matrix in minimal-span form: no two of its words start in one place, and no two end
        in one place.
      answer: minimal_span_form(C)
      accept: code(generator=G) == C and is_minimal_span(G)
    - name: profile
      label: State profile
      weight: 2
      ask: Give the number of states of the minimal trellis at each of its {{ n + 1 }} levels.
      type: list_of(whole_numbers(), length=n + 1)
      answer: state_profile(code(generator=G))
      explain: In the trellis, a solid branch is the bit 0 and a dashed one is 1. {{ trellis(C) }}
