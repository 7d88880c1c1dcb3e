- slug: hamming-missed-errors
  title: The errors that a Hamming code misses
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 15
  keywords: [undetected error, triple error, weight distribution, Hamming code]
  let:
    F: GF(2)
    H: shuffled_columns(hamming_matrix(F, 3))
    C: code(check=H)
  wording: The Hamming code with this check matrix is used only to detect errors. $${{ H }}$$
  parts:
    - name: missed
      label: Triple errors missed
      weight: 3
      ask: List every error of weight 3 that goes undetected.
      answer: '{c for c in C if weight(c) == 3}'
      hint: An error is missed exactly when its syndrome is zero.
      explain: >-
        An error is missed exactly when it is a codeword. The syndromes of any two positions add up to that of
        a third, so each pair lies in one such triple. That makes $\binom{7}{2} / 3 = 7$ of them.
    - name: heavier
      label: Heavier errors
      ask: Which errors of weight 4 to 7 go undetected, and why?
      hint: The word of all ones is a codeword.
      written:
        rubric:
          - criterion: An error is missed exactly when it is a codeword
            points: 1
          - criterion: Seven of weight 4, and the one of weight 7
            points: 1
          - criterion: None of weight 5 or 6, with a reason
            points: 1
        answer: >-
          The missed errors are the non-zero codewords. Each check covers four bits, so $1111111$ is a
          codeword, and so is the complement of any codeword. That gives seven of weight 4, the complements of
          those of weight 3. One of weight 5 or 6 would have a complement of weight 2 or 1, so there is none.
      weight: 3

- slug: extended-hamming-four-words
  title: Incomplete decoding in the extended Hamming code
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 15
  keywords: [SECDED, extended Hamming code, incomplete decoding]
  let:
    F: GF(2)
    H: stack([beside(h, word(F, [0])) for h in hamming_matrix(F, 3)], word(F, [1] * 8))
    C: code(check=H)
    R: '[random_codeword(C) + random_word(F, 8, weight=w) for w in shuffled([0, 1, 1, 2])]'
  require:
    - len(set(R)) == 4
  wording: The extended $[8, 4]$ Hamming code has the check matrix $${{ H }}$$ The words ${{ R }}$ are received.
  parts:
    - name: syndromes
      label: Syndromes
      ask: Give the syndrome of each word.
      answer: '[syndrome(H, r) for r in R]'
    - name: decoded
      label: Decoded words
      weight: 2
      ask: Correct each word that has at most one error. For any other, answer undecodable.
      type: list_of(word_type(F, length=8), length=4)
      answer: '[syndrome_decode(H, r, s) if s == 0 or s[3] == 1 else undecodable for r, s in zip(R, syndromes)]'
      hint: The last bit of the syndrome says whether the number of errors is odd.
      explain: >-
        A syndrome that ends in 1 is that of one position, so flip that bit. One that ends in 0 but is not
        zero shows two errors, which cannot be corrected.

- slug: hamming-and-secded-encoding
  title: Encode in the Hamming code and its extension
  kind: composed
  topic: hamming
  difficulty: easy
  minutes: 8
  keywords: [Hamming code, SECDED, parity bits, encoding]
  notation: {positions: from-1, vectors: rows}
  let:
    F: GF(2)
    G: matrix(F, "1110000; 1001100; 0101010; 1101001")
    M: sample(all_words(F, 4)[1:], 2)
  wording: >-
    In the $(7, 4)$ Hamming code, the message fills places 3, 5, 6 and 7. The bit in place 1 gives places 1,
    3, 5, 7 even parity. Place 2 does the same for 2, 3, 6, 7, and place 4 for 4, 5, 6, 7. The $(8, 4)$ code
    adds an eighth bit that makes the whole weight even.
  parts:
    - name: seven
      label: In the (7, 4) code
      ask: Encode ${{ M[0] }}$ in the $(7, 4)$ code.
      answer: M[0] * G
      hint: Place the message first, and then work out each parity bit.
      explain: >-
        Put the message in places 3, 5, 6 and 7. Then $c_1 = c_3 + c_5 + c_7 = {{ seven[0] }}$, $c_2 = c_3 +
        c_6 + c_7 = {{ seven[1] }}$ and $c_4 = c_5 + c_6 + c_7 = {{ seven[3] }}$.
    - name: eight
      label: In the (8, 4) code
      ask: Encode ${{ M[1] }}$ in the $(8, 4)$ code.
      answer: extended(M[1] * G)
      explain: >-
        In the same way, the first seven bits are ${{ eight[:7] }}$. Their weight is {{ weight(eight[:7]) }},
        so the last bit is {{ eight[7] }}.

- slug: hamming-read-the-message
  title: Correct a Hamming word and read its message
  kind: composed
  topic: hamming
  difficulty: easy
  minutes: 8
  keywords: [Hamming code, syndrome, single error, message]
  notation: {positions: from-1, vectors: rows}
  let:
    F: GF(2)
    H: hamming_matrix(F, 3)
    r: random_codeword(code(check=H)) + random_word(F, 7, weight=1)
  wording: >-
    The $(7, 4)$ Hamming code carries its message in places 3, 5, 6 and 7, and has the check matrix $${{ H
    }}$$ The word ${{ r }}$ is received.
  parts:
    - name: s
      label: Syndrome
      ask: Give its syndrome.
      answer: syndrome(H, r)
    - name: c
      label: Corrected word
      ask: Correct it.
      answer: syndrome_decode(H, r, s)
      hint: Read the syndrome as a binary number.
    - name: message
      label: Message
      ask: Give the message.
      answer: restrict(c, [2, 4, 5, 6])
      hint: Read the message from the corrected word, not from the received one.
      explain: Read places 3, 5, 6 and 7 of ${{ c }}$.

- slug: secded-read-the-message
  title: Check a SECDED word and read its message
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 10
  keywords: [SECDED, extended Hamming code, double error detection, message]
  notation: {positions: from-1, vectors: rows}
  let:
    F: GF(2)
    H: stack([beside(h, word(F, [0])) for h in hamming_matrix(F, 3)], word(F, [1] * 8))
    r: random_codeword(code(check=H)) + random_word(F, 8, weight=choose(0, 1, 1, 1, 2))
  wording: >-
    The $(8, 4)$ SECDED code carries its message in places 3, 5, 6 and 7, and has the check matrix $${{ H }}$$
    The word ${{ r }}$ is received, with at most two errors.
  parts:
    - name: s
      label: Syndrome
      ask: Give its syndrome.
      answer: syndrome(H, r)
    - name: errors
      label: Number of errors
      ask: How many errors are there?
      answer: 1 if s[3] == 1 else 0 if s == 0 else 2
      hint: The last bit of the syndrome is the parity of the number of errors.
      explain: >-
        A last bit of 1 means one error. Otherwise there are none if the syndrome is zero, and two if it is
        not.
    - name: message
      label: Message
      weight: 2
      ask: Give the message, or answer undecodable.
      answer: undecodable if errors == 2 else restrict(syndrome_decode(H, r, s), [2, 4, 5, 6])
      explain: Two errors cannot be corrected. Otherwise correct the word, and read places 3, 5, 6 and 7.

- slug: hamming-unseen-and-unfixed
  title: Errors that a Hamming code misses or mends wrongly
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 10
  keywords: [undetected error, miscorrection, Hamming code, example]
  notation: {positions: from-1, vectors: rows}
  let:
    F: GF(2)
    H: hamming_matrix(F, 4)
    spots: sample(places(15), 2)
    other: 'lambda i: 1 if i == 0 else 0'
    pair: indicator(F, 15, [spots[0], other(spots[0])])
  wording: In the $(15, 11)$ Hamming code, column $j$ of the check matrix is the number $j$ in binary.
  parts:
    - name: unseen
      label: An error that is not seen
      ask: Give an error pattern that includes place {{ spots[0] }} and is not detected.
      answer: pair + indicator(F, 15, [number(H * pair, 2) - 1])
      accept: unseen[spots[0]] == 1 and weight(syndrome(H, unseen)) == 0
      hint: The numbers of the places in error must add up to zero, bit by bit.
      explain: >-
        An error is missed when its syndrome is zero. Take place {{ spots[0] }} and any other, and then the
        place whose number is the sum of theirs, bit by bit.
    - name: unfixed
      label: An error that is not corrected
      ask: >-
        Give an error pattern that includes place {{ spots[1] }} and is detected, but is not corrected
        rightly.
      answer: indicator(F, 15, [spots[1], other(spots[1])])
      accept: unfixed[spots[1]] == 1 and weight(syndrome(H, unfixed)) > 0 and weight(unfixed) > 1
      hint: The decoder always flips exactly one bit when the syndrome is not zero.
      explain: >-
        Any two errors have a non-zero syndrome, which is that of a third place. The decoder flips that bit,
        and leaves three errors.

- slug: simplex-and-hamming
  title: The simplex code and its Hamming code
  kind: composed
  topic: hamming
  difficulty: easy
  minutes: 10
  keywords: [simplex code, dual code, Hamming code, syndrome]
  same_answer: [G]
  notation: {vectors: rows}
  let:
    F: GF(2)
    r: random_word(F, 7)
  require:
    - 1 < weight(r) < 7
  wording: The binary simplex code of dimension 3 is the dual of a Hamming code.
  parts:
    - name: G
      label: Simplex generator
      weight: 2
      ask: Give a generator matrix of a binary simplex code of dimension 3.
      type: matrices(F)
      answer: hamming_matrix(F, 3)
      accept: len(G) == 3 and length(G) == 7 and set(columns(G)) == set(all_words(F, 3)[1:])
      explain: The columns are the seven non-zero words of length 3, in any order.
    - name: s
      label: Syndrome
      ask: Your matrix checks a Hamming code. Give the syndrome of ${{ r }}$.
      answer: syndrome(G, r)
    - name: member
      label: Is it a codeword?
      ask: Is ${{ r }}$ in that Hamming code?
      answer: weight(s) == 0
      hint: Look at the syndrome.
      explain: A word is a codeword exactly when its syndrome is zero.

- slug: hamming-perfect-and-its-dual
  title: Hamming codes are perfect, and their duals have one weight
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 25
  keywords: [perfect code, simplex code, dual code, definition, proof]
  let:
    r: random_integer(3, 12)
  wording: This question is about binary codes.
  parts:
    - name: definitions
      label: Definitions
      ask: Define a perfect code, and the Hamming code with $r$ checks.
      hint: One definition is about balls, and the other about the columns of a check matrix.
      written:
        rubric:
          - criterion: 'Perfect: the balls of some radius around the codewords partition the space'
            points: 1
          - criterion: 'Hamming: the check matrix has each non-zero column of length r once'
            points: 1
        answer: >-
          A code is perfect if, for some $t$, every word is within distance $t$ of exactly one codeword. The
          Hamming code is the null space of an $r \times (2^r - 1)$ matrix whose columns are all the non-zero
          words of length $r$.
      weight: 2
    - name: proof
      label: Proof
      ask: Prove that every Hamming code is perfect.
      hint: Show that $d \ge 3$, and count the words in the balls of radius 1.
      written:
        rubric:
          - criterion: The distance is at least 3, so balls of radius 1 are disjoint
            points: 1
          - criterion: There are 2^(n − r) codewords, and each ball has 2^r words
            points: 1
          - criterion: Concludes that the balls fill the space
            points: 1
        answer: >-
          No column is zero and no two are equal, so $d \ge 3$ and the balls of radius 1 are disjoint. The
          matrix has rank $r$, so there are $2^{n-r}$ codewords, and each ball holds $1 + n = 2^r$ words.
          Together they hold $2^n$ words, which is all of them.
      weight: 3
    - name: weight
      label: Weight in the dual
      ask: >-
        In the dual of the Hamming code of length {{ 2^r - 1 }}, all the non-zero words have one weight. What
        is it?
      answer: 2^(r - 1)
      hint: A word of the dual lists the values of one linear function on all the non-zero columns.
      explain: >-
        A word of the dual lists the values of a non-zero linear function at the non-zero words of length {{ r
        }}. Such a function is 1 on exactly half of all $2^{{{ r }}}$ words, and 0 at zero.

- slug: hamming-nearly-all-ones
  title: Decode a word of nearly all ones
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 20
  keywords: [perfect code, Hamming code, all-ones word, proof]
  let:
    r: random_integer(3, 10)
    zeros: choose(1, 1, 2)
  wording: Let $C$ be a binary Hamming code of length $n = {{ 2^r - 1 }}$.
  parts:
    - name: proof
      label: Perfection
      ask: Prove that every word is within distance 1 of exactly one codeword.
      hint: Every non-zero syndrome is a column of the check matrix.
      written:
        rubric:
          - criterion: A non-zero syndrome is a column, so one flip gives a codeword
            points: 1
          - criterion: The columns are different, so the codeword is unique
            points: 1
        answer: >-
          If the syndrome is zero the word is a codeword, and no flip keeps it one, since no column is zero.
          Otherwise the syndrome equals exactly one column of the check matrix. Flipping that bit, and no
          other, makes the syndrome zero.
      weight: 2
    - name: weight
      label: The decoded word
      ask: >-
        A word is received that is all ones, but for {{ "its last bit" if zeros == 1 else "its last two bits"
        }}. What is the weight of the decoded word?
      answer: 2^r - 1 if zeros == 1 else 2^r - 4
      hint: Is the word of all ones a codeword?
      explain: >-
        The word of all ones is a codeword. {{ "The received word is at distance 1 from it." if zeros == 1
        else "So the syndrome is the sum of the last two columns, which is a third column. The decoder turns
        that bit from 1 to 0, which leaves three zeros." }}
    - name: why
      label: Explanation
      ask: Explain your answer.
      hint: Count the ones in a row of the check matrix.
      written:
        rubric:
          - criterion: Each check covers an even number of bits, so the all-ones word is a codeword
            points: 1
          - criterion: Finds the syndrome or the nearest codeword from that
            points: 1
        answer: >-
          Each check covers $2^{r-1} = {{ 2^(r - 1) }}$ bits, an even number, so the word of all ones is a
          codeword. The received word therefore has the syndrome of its zeros. {{ "That is the last column, so
          the decoder restores the last bit." if zeros == 1 else "That is the sum of two columns, and so a
          third one, whose bit the decoder clears." }}
      weight: 2

- slug: your-own-hamming-code
  title: A Hamming code of your own
  kind: composed
  topic: hamming
  difficulty: medium
  minutes: 25
  keywords: [Hamming code, covering radius, coset leaders, rate, construct]
  same_answer: [H, G, rate, radii, fate, leaders]
  let:
    F: GF(2)
    r: random_word(F, 7)
  require:
    - 1 < weight(r) < 6
  wording: Build a binary Hamming code with 3 checks, and use it throughout.
  parts:
    - name: H
      label: Check matrix
      weight: 2
      ask: Choose its check matrix.
      type: matrices(F)
      answer: hamming_matrix(F, 3)
      accept: len(H) == 3 and length(H) == 7 and set(columns(H)) == set(all_words(F, 3)[1:])
      explain: Give the seven positions the seven non-zero words of length 3, in any order.
    - name: G
      label: Generator matrix
      weight: 2
      ask: Give a generator matrix of your code.
      answer: null_space(H)
      accept: code(generator=G) == code(check=H) and rank(G) == len(G)
    - name: rate
      label: Rate
      weight: 0.5
      ask: Give its rate.
      answer: rate(code(check=H))
    - name: radii
      label: Packing and covering radius
      weight: 0.5
      ask: How many errors does it correct, and what is its covering radius?
      answer: '[(distance(code(check=H)) - 1) // 2, covering_radius(code(check=H))]'
    - name: fate
      label: One, two and three errors
      ask: Which of these are true of syndrome decoding in this code?
      choices:
        - One error is always corrected
        - Two errors always give a non-zero syndrome
        - Three errors sometimes give a zero syndrome
        - Two errors are sometimes corrected
        - Three errors are always detected
        - The decoder can tell one error from two
      answer:
        - One error is always corrected
        - Two errors always give a non-zero syndrome
        - Three errors sometimes give a zero syndrome
      hint: Every non-zero syndrome is that of exactly one single error.
      explain: >-
        The distance is 3, so one error is corrected, two never make a codeword, and three sometimes do. The
        code is perfect, so two errors look just like one error elsewhere, and are always decoded wrongly.
    - name: leaders
      label: Coset leaders
      ask: List the coset leaders.
      answer: '{pair[0] for pair in syndrome_table(H)}'
      explain: >-
        There are $2^3 = 8$ cosets. The zero word and the seven single errors have different syndromes, so
        they are the leaders.
    - name: c
      label: Decoding
      weight: 2
      ask: Decode ${{ r }}$ in your code.
      answer: syndrome_decode(H, r)

- slug: listed-hamming-code
  title: A Hamming code as a list of words
  kind: composed
  topic: hamming
  difficulty: easy
  minutes: 12
  keywords: [perfect code, sphere-packing bound, double error, nearest codeword]
  same_answer: [covered, perfect]
  let:
    F: GF(2)
    W: list(code(check=shuffled_columns(hamming_matrix(F, 3))))
    C: code(words=W)
    r: random_codeword(C) + random_word(F, 7, weight=1)
  wording: A binary code of minimum distance 3 has the words ${{ W }}$.
  parts:
    - name: covered
      label: Words covered
      ask: How many words are within distance 1 of some codeword?
      answer: size(C) * ball_size(2, 7, 1)
      hint: The balls of radius 1 are disjoint.
      explain: Each of the 16 codewords has a ball of its own.
    - name: perfect
      label: Perfect
      weight: 0.5
      ask: Is the code perfect?
      answer: covered == 2^7
      hint: Compare with the number of all words.
      explain: It is perfect when the balls hold all $2^7 = 128$ words.
    - name: senders
      label: Two errors
      weight: 3
      ask: The word ${{ r }}$ arrives with exactly two errors. List every codeword that may have been sent.
      answer: '{c for c in W if distance(c, r) == 2}'
      hint: Find the distance from the word to each codeword.
      explain: >-
        In the order of the list, the codewords are at distances {{ [distance(c, r) for c in W] }} from ${{ r
        }}$.

- slug: hamming-and-simplex-over-a-prime
  title: A Hamming code over a prime field, and its dual
  kind: composed
  topic: hamming
  difficulty: hard
  minutes: 35
  keywords: [q-ary Hamming code, simplex code, standard form, cosets, syndrome decoding]
  notation: {vectors: rows}
  let:
    q: choose(5, 7)
    F: GF(q)
    M: transpose(shuffled([random_integer(1, q - 1) * c for c in columns(hamming_matrix(F, 2))]))
    C: code(generator=M)
    r: random_codeword(C) + random_word(F, q + 1, weight=1)
  wording: Over ${{ F }}$, let $$M = {{ M }}$$ Its rows span a simplex code $S$.
  parts:
    - name: hamming
      label: It checks a Hamming code
      ask: Show that $M$ is a check matrix of a Hamming code.
      hint: Scale each column so that it starts with 1.
      written:
        rubric:
          - criterion: No column is zero or a multiple of another
            points: 1
          - criterion: There are as many columns as there are one-dimensional subspaces
            points: 1
        answer: >-
          Scaled to start with 1, the columns are ${{ [rref([c])[0] for c in columns(M)] }}$. These are all
          different, and they are all $({{ q }}^2 - 1)/({{ q }} - 1) = {{ q + 1 }}$ such columns. So $M$ has
          one column from each one-dimensional subspace.
      weight: 2
    - name: G
      label: Standard generator
      weight: 2
      ask: Give the generator matrix of $S$ in the form $(I \mid A)$.
      answer: rref(M)
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of $S$.
      answer: check_matrix(code(generator=G))
      accept: code(check=H) == C
    - name: cosets
      label: Cosets
      ask: How many cosets does $S$ have?
      answer: q^(q + 1 - 2)
      hint: Divide the size of the space by the size of the code.
      explain: The space has ${{ q }}^{{{ q + 1 }}}$ words, and each coset has ${{ q }}^2$.
    - name: leaders
      label: Guaranteed leaders
      ask: >-
        How many words have weight at most $t = \lfloor (d - 1)/2 \rfloor$, and so are sure to be coset
        leaders of $S$?
      answer: ball_size(q, q + 1, (q - 1) // 2)
      hint: Every non-zero word of a simplex code has the same weight.
      explain: >-
        A non-zero word of $S$ is zero at exactly one place, so $d = {{ q }}$ and $t = {{ (q - 1) // 2 }}$.
    - name: c
      label: Correction
      weight: 2
      ask: A word of $S$ is received with one error as ${{ r }}$. Correct it.
      answer: syndrome_decode(H, r)
