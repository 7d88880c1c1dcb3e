- slug: lab-syndrome-decoding
  title: 'Lab: syndrome decoding over a prime field'
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 120
  keywords: [lab, programming, syndrome decoding, syndrome table]
  notation: {vectors: rows}
  let:
    F: GF(choose(5, 7))
    C: random_code(F, 11, 5, distance=5)
    H: random_basis(dual(C))
    received: noisy_codewords(C, 1000, errors=2)
  require:
    - distance(C) == 5
  files: [received]
  wording: >-
    Write a program that decodes by syndromes, in any language. Your code is over ${{ F }}$, has minimum
    distance 5, and has the check matrix $${{ H }}$$
  parts:
    - name: decoded
      label: Decoded words
      ask: >-
        For each received word, print the codeword within distance 2 of it, or the word undecodable, on a line
        of its own.
      answer: '[decode(C, r) for r in received]'
      upload: yes
      hint: Make a table from the syndrome of each error of weight at most 2 to that error.
      explain: >-
        Tabulate the syndromes of the {{ ball_size(len(F), 11, 2) }} errors of weight at most 2. For each
        word, look up its syndrome and subtract that error. If the syndrome is not in the table, the word is
        undecodable.

- slug: lab-generator-and-check-matrix
  title: 'Lab: matrices from a spanning set'
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 90
  keywords: [lab, programming, Gaussian elimination, row reduction, null space]
  notation: {vectors: rows}
  let:
    F: GF(choose(2, 3, 5, 7))
    k: random_integer(12, 18)
    spanning: >-
      shuffled([beside(row[:2], row[1:2], word(F, [0]), row[2:]) for row in random_matrix(F, 39, 30, rank=k)]
      + [word(F, [0], 32)])
    C: code(generator=spanning)
  files: [spanning]
  wording: >-
    Write a program that row-reduces over ${{ F }}$, in any language. Your file has 40 words of length 32,
    which span a code. Do not assume that they are independent, or that the pivots come first.
  parts:
    - name: dimension
      label: Dimension
      ask: Give the dimension of the code.
      answer: dimension(C)
      explain: The dimension is the number of non-zero rows that are left after reduction.
    - name: G
      label: Generator matrix
      weight: 3
      ask: Print the generator matrix in reduced row echelon form, a row to a line.
      answer: list(generator_matrix(C))
      upload: yes
      hint: >-
        For each column in turn, find a pivot, scale it to 1, and clear the rest of the column. Skip a column
        that has none.
      explain: >-
        For each column in turn, find a pivot, scale it to 1, and clear the rest of the column. The pivots are
        at positions ${{ pivots(G) }}$.
    - name: H
      label: Check matrix
      weight: 3
      ask: Print any check matrix, a row to a line.
      type: matrices(F, width=32)
      answer: check_matrix(C)
      accept: code(check=H) == C
      upload: yes

- slug: lab-reed-muller
  title: 'Lab: Reed–Muller encoding and majority decoding'
  kind: composed
  topic: reed-muller
  difficulty: hard
  minutes: 180
  keywords: [lab, programming, Reed-Muller, majority logic]
  notation: {variables: v1-low, vectors: rows}
  let:
    F: GF(2)
    G: reed_muller_matrix(2, 5)
    C: code(generator=G)
    messages: >-
      shuffled([word(F, [0], 16), word(F, [1] * 16)] + list(identity(F, 16)) + [random_word(F, 16) for i in
      range(182)])
    received: noisy_codewords(C, 500, errors=3)
  files: [messages, received]
  wording: >-
    Write a program for $\mathrm{RM}(2, 5)$, in any language. Place $j$ stands for the point whose $v_1$ is
    the lowest bit of $j$, $v_2$ the next, and so on. A message lists the coefficients of $1, v_1, \dots, v_5,
    v_1 v_2, v_1 v_3, \dots, v_4 v_5$.
  parts:
    - name: codewords
      label: Codewords
      ask: Print the codeword of each message, on a line of its own.
      answer: '[m * G for m in messages]'
      upload: yes
      cases: >-
        ["zero message" if weight(m) == 0 else "message with a term of degree 2" if weight(m[6:]) > 0 else
        "message of degree at most 1" for m in messages]
      hint: Each row of the generator matrix is the truth table of one monomial.
      explain: Add the truth tables of the monomials whose coefficient is 1.
    - name: decoded
      label: Messages
      weight: 3
      ask: >-
        Decode each received word by Reed's majority logic, and print its message. If any vote is tied, print
        undecodable.
      answer: '[majority_decode(2, r) for r in received]'
      upload: yes
      cases: >-
        ["word with more than 3 errors" if decode(C, r) == undecodable else join(["word at distance ",
        distance(decode(C, r), r), " from a codeword"]) for r in received]
      explain: >-
        For each monomial of degree 2, add the word over each of the 8 subcubes in which only its variables
        change, and take the majority. Subtract those terms, and do the same for degree 1 and then for the
        constant.

- slug: lab-reed-solomon-255
  title: 'Lab: a codec for RS(255, 223)'
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 360
  keywords: [lab, programming, Reed-Solomon, Berlekamp-Massey, Chien search, Forney]
  notation: {elements: hex}
  power_table: no
  let:
    F: GF(256, random_irreducible(GF(2), 8, primitive=yes))
    first_root: choose(0, 1)
    generator: rs_generator(alpha(F), 33, first_root)
    C: cyclic_code(255, generator)
    messages: >-
      shuffled([word(F, [0], 223), indicator(F, 223, [0]), indicator(F, 223, [222])] + [random_word(F, 223)
      for i in range(47)])
    received: noisy_codewords(C, 1000, errors=16)
  files: [messages, received]
  wording: >-
    Write a Reed–Solomon encoder and decoder, in any language. A byte stands for an element of ${{ F }}$ with
    the modulus ${{ modulus(F) }}$, and its lowest bit is the constant term. The code has length 255, and its
    roots are the 32 consecutive powers of the byte 02 from the power {{ first_root }}.
  parts:
    - name: g
      label: Generator polynomial
      ask: Give the generator polynomial.
      answer: rs_generator(alpha(F), 33, first_root)
    - name: codewords
      label: Codewords
      weight: 2
      ask: Encode each message systematically, in the high degrees, and print its codeword on a line of its own.
      answer: '[cyclic_encode(generator, m) for m in messages]'
      upload: yes
      cases: >-
        ["zero message" if weight(m) == 0 else "message of one non-zero symbol" if weight(m) == 1 else
        "message of many non-zero symbols" for m in messages]
      explain: Shift the message up by 32 degrees, and add its remainder modulo the generator.
    - name: decoded
      label: Decoded words
      weight: 5
      ask: For each received word, print the codeword within distance 16 of it, or the word undecodable.
      answer: '[decode(C, r) for r in received]'
      upload: yes
      hint: >-
        Find 32 syndromes, then the locator, its roots and the error values. Check that the locator has as
        many roots as its degree.
      explain: >-
        Evaluate the word at the 32 roots. Find the error locator by Berlekamp–Massey, its roots by Chien's
        search, and the values by Forney's formula. Give up if the locator's degree is above 16, or it has
        fewer roots than its degree.

- slug: lab-huffman
  title: 'Lab: Huffman coding of a paragraph'
  kind: composed
  topic: source
  difficulty: medium
  minutes: 120
  keywords: [lab, programming, Huffman, compression, prefix code]
  let:
    sentences: >-
      ["A NOISY CHANNEL FLIPS A FEW OF THE BITS THAT IT CARRIES", "THE SENDER ADDS CHECKS SO THAT THE RECEIVER
      CAN PUT THEM RIGHT", "COMMON LETTERS DESERVE SHORT WORDS", "RARE ONES CAN AFFORD TO BE LONG", "NO WORD
      MAY BEGIN ANOTHER", "A QUICK DECODER JUST WALKS DOWN THE TREE", "EVERY ZERO GOES LEFT AND EVERY ONE GOES
      RIGHT", "ENTROPY FIXES THE LEAST MEAN LENGTH", "A SCRATCHED DISC STILL PLAYS ITS MUSIC", "PICTURES FROM
      JUPITER ARRIVE WITHOUT A FLAW", "SIX EXTRA SYMBOLS MEND THREE MISTAKES", "THE PUZZLE IS TO PACK SPHERES
      TIGHTLY"]
    paragraph: >-
      [join(["_" if letter == " " else letter for letter in sentence]) for sentence in sample(sentences, 7)]
    text: join(paragraph)
    symbols: sorted(set(text))
    chances: '[count(text, symbol) / len(text) for symbol in symbols]'
    best: mean_length(chances, huffman_code(chances))
  files: [paragraph, symbols]
  wording: >-
    Write a program that builds a binary Huffman code, in any language. One file has your paragraph, with an
    underscore for each space. Its line breaks do not count. The other file lists the symbols that occur in
    it.
  parts:
    - name: counts
      label: Counts
      ask: Print how often each symbol occurs, in the order of that list, a number to a line.
      answer: '[count(text, symbol) for symbol in symbols]'
      upload: yes
      hint: Go through the text once, with a counter for each symbol.
      explain: The counts add up to {{ len(text) }}.
    - name: code
      label: The code
      weight: 4
      ask: Print a codeword for each symbol, in the same order. Any optimal prefix code will do.
      answer: huffman_code(chances)
      accept: >-
        len(code) == len(symbols) and all(set(each) <= {"0", "1"} for each in code) and is_prefix_free(code)
        and mean_length(chances, code) == best
      upload: yes
    - name: mean
      label: Mean length
      ask: Give your code's mean length, in bits for each symbol of the paragraph.
      answer: mean_length(chances, code)
      tolerance: 0.001
      explain: Weight each codeword's length by its symbol's count, and divide by {{ len(text) }}.

- slug: lab-field-arithmetic
  title: 'Lab: arithmetic in a finite field'
  kind: composed
  topic: fields
  difficulty: medium
  minutes: 120
  keywords: [lab, programming, finite field, multiplication, inverse, Euclid]
  notation: {elements: integer}
  power_table: no
  let:
    shape: choose([2, 8], [2, 10], [3, 5], [3, 6], [5, 4], [7, 3])
    F: GF(shape[0]^shape[1], random_irreducible(GF(shape[0]), shape[1]))
    special: '[0, 1, shape[0] - 1, shape[0], len(F) - 1]'
    pairs: >-
      shuffled([word(F, [u, v]) for u in special for v in special] + [random_word(F, 2) for i in range(475)])
    elements: '[element(F, u) for u in shuffled(special[1:] + sample(range(2, len(F) - 1), 196))]'
  files: [pairs, elements]
  wording: >-
    Write a program for arithmetic in ${{ F }}$ with the modulus ${{ modulus(F) }}$, in any language. An
    element is written as a number whose digits in base {{ shape[0] }} are its coefficients, with the constant
    term last. The modulus need not be primitive.
  parts:
    - name: products
      label: Products
      ask: Print the product of each pair, on a line of its own.
      answer: '[pair[0] * pair[1] for pair in pairs]'
      upload: yes
      cases: >-
        ["pair with a zero" if weight(pair) < 2 else "product that needs reducing" if
        sum(degree(poly(GF(shape[0]), coordinates(u))) for u in pair) >= shape[1] else "product that needs no
        reducing" for pair in pairs]
      hint: Multiply the polynomials, and then take the remainder modulo the modulus.
      explain: >-
        Multiply the two polynomials, with coefficients modulo {{ shape[0] }}, and take the remainder modulo
        ${{ modulus(F) }}$.
    - name: inverses
      label: Inverses
      ask: Print the inverse of each element of the other file.
      answer: '[u^-1 for u in elements]'
      upload: yes
      cases: >-
        ["element of the prime field" if integer(u) < shape[0] else "element outside the prime field" for u in
        elements]
      hint: Use the extended Euclidean algorithm, or raise to the power $q - 2$.
      explain: >-
        Run the extended Euclidean algorithm on the element and the modulus, and divide the cofactor by the
        last remainder, which is a constant. Or raise the element to the power {{ len(F) - 2 }}.
