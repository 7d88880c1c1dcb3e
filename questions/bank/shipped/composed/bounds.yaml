- slug: build-or-rule-out
  title: Build the code, or rule it out
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 25
  keywords: [(n M d) code, existence, construct, Plotkin bound, Hamming bound]
  let:
    F: GF(2)
    possible: >-
      [[4, 2, 4], [6, 2, 6], [7, 2, 7], [3, 8, 1], [3, 4, 2], [4, 8, 2], [5, 4, 3], [6, 4, 4], [6, 8, 3], [7,
      8, 4], [8, 4, 5]]
    impossible: >-
      [[4, 3, 3], [5, 3, 4], [6, 3, 5], [7, 3, 5], [8, 3, 6], [6, 10, 3], [7, 17, 3], [8, 30, 3], [9, 12, 5]]
    cases: shuffled(sample(possible, 3) + sample(impossible, 2))
    example: 'lambda c: list(lexicode(c[0], c[2]))[:c[1]] if c in possible else none_exists'
    fits: >-
      lambda W, c: length(code(words=W)) == c[0] and size(code(words=W)) == c[1] and distance(code(words=W))
      == c[2]
    why: >-
      lambda c: join(["Go through the words in counting order, and keep each one that is at least ", c[2], "
      from those already kept."] if c in possible else ["Each place adds at most 2 to the sum of the distances
      between three words. That sum would be at least ", 3 * c[2], ", and there is room for ", 2 * c[0], "."]
      if c[1] == 3 else ["The balls of radius ", (c[2] - 1) // 2, " would be disjoint, with ", ball_size(2,
      c[0], (c[2] - 1) // 2), " words each. But there are only ", 2^c[0], " words, which is room for ",
      hamming_bound(2, c[0], c[2]), " balls."])
  wording: >-
    An $(n, M, d)$ code has $M$ words of length $n$, and minimum distance $d$. In each case, list the words of
    such a binary code, or say that none exists.
  parts:
    - name: A
      label: Code A
      ask: A $({{ cases[0] }})$ code.
      type: word_lists(F)
      or_none: yes
      answer: example(cases[0])
      accept: fits(A, cases[0])
      hint: >-
        Test the sphere-packing bound, and think how far apart three words can be. If neither forbids it,
        build the code a word at a time.
      explain: '{{ why(cases[0]) }}'
    - name: B
      label: Code B
      ask: A $({{ cases[1] }})$ code.
      type: word_lists(F)
      or_none: yes
      answer: example(cases[1])
      accept: fits(B, cases[1])
      hint: >-
        Test the sphere-packing bound, and think how far apart three words can be. If neither forbids it,
        build the code a word at a time.
      explain: '{{ why(cases[1]) }}'
    - name: C
      label: Code C
      ask: A $({{ cases[2] }})$ code.
      type: word_lists(F)
      or_none: yes
      answer: example(cases[2])
      accept: fits(C, cases[2])
      hint: >-
        Test the sphere-packing bound, and think how far apart three words can be. If neither forbids it,
        build the code a word at a time.
      explain: '{{ why(cases[2]) }}'
    - name: D
      label: Code D
      ask: A $({{ cases[3] }})$ code.
      type: word_lists(F)
      or_none: yes
      answer: example(cases[3])
      accept: fits(D, cases[3])
      hint: >-
        Test the sphere-packing bound, and think how far apart three words can be. If neither forbids it,
        build the code a word at a time.
      explain: '{{ why(cases[3]) }}'
    - name: E
      label: Code E
      ask: A $({{ cases[4] }})$ code.
      type: word_lists(F)
      or_none: yes
      answer: example(cases[4])
      accept: fits(E, cases[4])
      hint: >-
        Test the sphere-packing bound, and think how far apart three words can be. If neither forbids it,
        build the code a word at a time.
      explain: '{{ why(cases[4]) }}'

- slug: shortest-detecting-code
  title: A shortest code that detects errors
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 12
  keywords: [construct, optimal code, error detection, shortest length]
  let:
    F: GF(2)
    M: random_integer(3, 8)
    errors: random_integer(1, 5 if M <= 4 else 3)
    shortest: first(n for n in range(2, 12) if size(lexicode(n, errors + 1)) >= M)
  wording: A binary code with {{ M }} words must detect every error of weight up to {{ errors }}.
  parts:
    - name: n
      label: Least length
      ask: What is the least length that it can have?
      answer: shortest
      hint: >-
        Find the distance that is needed. Then bound the sum of the distances between all pairs, a place at a
        time.
      explain: >-
        The distance must be at least {{ errors + 1 }}. {{ join(["The words must differ even with one place
        deleted, so $2^{n-1} \ge ", M, "$."]) if errors == 1 else join(["A place adds at most ", M^2 // 4, "
        to the sum of the distances between the ", binomial(M, 2), " pairs, so $", M^2 // 4, "n \ge ",
        binomial(M, 2) * (errors + 1), "$."]) if M <= 4 or errors == 3 else "At length 5 the sphere-packing
        bound allows 5 words, and a parity bit would give 5 words of length 6 at distance 4. Their 10
        distances would add up to at least 40, but each place adds at most 6." }} The code below shows that {{
        shortest }} is enough.
    - name: W
      label: The code
      weight: 2
      ask: List the words of such a code.
      type: word_lists(F)
      answer: list(lexicode(shortest, errors + 1))[:M]
      accept: >-
        size(code(words=W)) == M and distance(code(words=W)) > errors and length(code(words=W)) == shortest
      hint: Start from the zero word, and keep adding the first word that is far enough from the others.
      explain: >-
        Go through the words in counting order, and keep each one that is at least {{ errors + 1 }} from those
        already kept.

- slug: shortest-correcting-code
  title: A shortest code that corrects errors
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 15
  keywords: [construct, optimal code, error correction, shortest length, Plotkin bound]
  let:
    F: GF(2)
    errors: choose(1, 1, 2, 2, 3)
    M: random_integer(3, 8 if errors == 1 else 4)
    shortest: first(n for n in range(3, 12) if size(lexicode(n, 2 * errors + 1)) >= M)
  wording: A binary code with {{ M }} words must correct every error of weight up to {{ errors }}.
  parts:
    - name: n
      label: Least length
      ask: What is the least length that it can have?
      answer: shortest
      hint: >-
        Find the distance that is needed. Then bound the sum of the distances between all pairs, a place at a
        time.
      explain: >-
        The distance must be at least {{ 2 * errors + 1 }}, and a parity bit makes it {{ 2 * errors + 2 }} at
        length $n + 1$. A place adds at most {{ M^2 // 4 }} to the sum of the distances between the {{
        binomial(M, 2) }} pairs. So ${{ M^2 // 4 }}(n + 1) \ge {{ binomial(M, 2) * (2 * errors + 2) }}$, and
        the code below shows that {{ shortest }} is enough.
    - name: W
      label: The code
      weight: 2
      ask: List the words of such a code.
      type: word_lists(F)
      answer: list(lexicode(shortest, 2 * errors + 1))[:M]
      accept: >-
        size(code(words=W)) == M and distance(code(words=W)) > 2 * errors and length(code(words=W)) ==
        shortest
      hint: Start from the zero word, and keep adding the first word that is far enough from the others.
      explain: >-
        Go through the words in counting order, and keep each one that is at least {{ 2 * errors + 1 }} from
        those already kept.

- slug: hamming-against-singleton
  title: The Hamming bound against Singleton's
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 20
  keywords: [Hamming bound, sphere-packing bound, Singleton bound, compare]
  same_answer: [condition]
  let:
    size: choose(4, 5, 7, 8, 9, 11)
    n: random_integer(4, 12)
  wording: >-
    Both the Hamming bound and the Singleton bound limit the number of words in a code of length $n$ and
    distance $d$ over $q$ symbols.
  parts:
    - name: binary
      label: The binary case
      ask: Show that for $q = 2$ and odd $d \le n$, the Hamming bound is never the weaker.
      hint: Compare the size of a ball with $2^{d-1}$, starting from $n = d$.
      written:
        rubric:
          - criterion: Reduces the claim to V(n, t) ≥ 2^(2t)
            points: 1
          - criterion: Shows that V(2t + 1, t) = 2^(2t)
            points: 1
          - criterion: Notes that the ball grows with n
            points: 1
        answer: >-
          Put $d = 2t + 1$. The bounds are $2^n / V(n, t)$ and $2^n / 2^{2t}$, so we need $V(n, t) \ge
          2^{2t}$. At $n = 2t + 1$, exactly half of all words have weight at most $t$, so $V = 2^{2t}$. Each
          $\binom{n}{i}$ grows with $n$, so the inequality holds for every $n \ge d$.
      weight: 3
    - name: condition
      label: When Singleton wins
      ask: >-
        For $d = 3$, what is the greatest length at which $q^{n-2}$ is strictly less than the Hamming bound
        $q^n / V$? Answer in terms of $q$.
      variables:
        q: range(3, 14)
      answer: q
      hint: Compare $q^2$ with the size of a ball of radius 1.
      explain: >-
        Singleton's bound is the smaller when $q^2 > 1 + n(q - 1)$. Since $q^2 - 1 = (q + 1)(q - 1)$, that is
        $n < q + 1$.
      mistakes:
        - answer: q + 1
          say: At that length the two bounds are equal.
    - name: values
      label: An example
      ask: >-
        Give the Hamming bound and then the Singleton bound, as whole numbers, for $q = {{ size }}$, $n = {{ n
        }}$ and $d = 3$.
      answer: '[hamming_bound(size, n, 3), singleton_bound(size, n, 3)]'

- slug: optimal-codes-of-distance-4
  title: A(6, 3), A(7, 4) and A(8, 4)
  kind: composed
  topic: bounds
  difficulty: hard
  minutes: 40
  keywords: [A(n d), optimal code, main coding theory problem, simplex code, extended Hamming code]
  same_answer: [bracket, most]
  let:
    F: GF(2)
    u: random_word(F, 7)
    v: random_word(F, 8)
  wording: Let $A(n, d)$ be the greatest size of a binary code of length $n$ and minimum distance at least $d$.
  parts:
    - name: bracket
      label: Bounds on A(6, 3)
      ask: Give the Gilbert lower bound and then the Hamming upper bound on $A(6, 3)$.
      answer: '[gilbert_bound(2, 6, 3), hamming_bound(2, 6, 3)]'
    - name: seven
      label: A (7, 8, 4) code
      weight: 2
      ask: List the words of a $(7, 8, 4)$ code that contains ${{ u }}$.
      type: word_lists(F, length=7)
      answer: '[u + c for c in dual(hamming_code(F, 3))]'
      accept: size(code(words=seven)) == 8 and distance(code(words=seven)) == 4 and u in seven
      hint: Start from a linear code. Adding one word to every codeword keeps the distances.
      explain: >-
        The dual of the Hamming code has 8 words, and the non-zero ones have weight 4. Add ${{ u }}$ to each.
    - name: most
      label: A(8, 4)
      ask: Given that $A(n, d) \le 2A(n - 1, d)$ and $A(7, 4) = 8$, what is $A(8, 4)$?
      answer: 16
      hint: The inequality gives an upper bound. Do you know a code that reaches it?
      explain: The inequality gives $A(8, 4) \le 16$, and the extended Hamming code has that many words.
    - name: eight
      label: An (8, M, 4) code
      weight: 2
      ask: List the words of a largest code of length 8 and distance 4 that contains ${{ v }}$.
      type: word_lists(F, length=8)
      answer: '[v + c for c in extended(hamming_code(F, 3))]'
      accept: size(code(words=eight)) == 16 and distance(code(words=eight)) == 4 and v in eight
      hint: Add a parity bit to a perfect code.
      explain: Add a parity bit to each word of the $[7, 4]$ Hamming code, and then add ${{ v }}$.
    - name: equality
      label: A(6, 3) = A(7, 4) = 8
      ask: Prove that $A(6, 3) = A(7, 4) = 8$.
      hint: Use a parity bit for the first equality, and Plotkin's count for the second.
      written:
        rubric:
          - criterion: A parity bit gives A(6, 3) ≤ A(7, 4)
            points: 1
          - criterion: Puncturing gives A(7, 4) ≤ A(6, 3)
            points: 1
          - criterion: Bounds A(7, 4) by 8, and cites a code that reaches it
            points: 2
        answer: >-
          A parity bit turns a $(6, M, 3)$ code into a $(7, M, 4)$ code, since all its distances become even.
          Deleting a place turns a $(7, M, 4)$ code into one of length 6 and distance at least 3. So the two
          numbers are equal. In a $(7, M, 4)$ code, the distances between all pairs add up to at least $4
          \binom{M}{2}$, and each place adds at most $M^2/4$. So $2M(M - 1) \le 7M^2/4$, and $M \le 8$. The
          code above has 8 words.
      weight: 4

- slug: largest-code-over-a-prime-field
  title: A largest linear code over a prime field
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 12
  keywords: [MDS, Singleton bound, Vandermonde, construct, optimal code]
  let:
    p: choose(7, 11, 13)
    F: GF(p)
    n: random_integer(6, min(9, p))
    d: choose(3, 4, 5)
  wording: >-
    A linear code over ${{ F }}$ is to have length {{ n }}, minimum distance {{ d }}, and as many words as
    possible.
  parts:
    - name: k
      label: Dimension
      ask: What is its dimension?
      answer: n - d + 1
      hint: Use the Singleton bound.
      explain: Singleton's bound gives $k \le n - d + 1 = {{ k }}$, and the code below reaches it.
    - name: H
      label: Check matrix
      weight: 3
      ask: Give a check matrix of such a code.
      type: matrices(F, width=n)
      answer: vandermonde(word(F, range(n)), d - 1)
      accept: dimension(code(check=H)) == n - d + 1 and distance(code(check=H)) == d
      hint: Any $d - 1$ positions must be independent. Which matrices have that property by a determinant?
      explain: >-
        Give the positions different labels $a$, and use $1, a, a^2, \dots$ up to the power {{ d - 2 }} as the
        entries for each. Any {{ d - 1 }} positions then form a Vandermonde matrix, which is not singular. So
        $d \ge {{ d }}$.

- slug: largest-code-by-singleton
  title: The size of a largest code over a large field
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 20
  keywords: [A(n d), MDS, Singleton bound, Reed-Solomon, proof]
  let:
    q: choose(11, 13, 16, 17, 19)
    n: random_integer(7, 10)
    d: random_integer(4, 6)
  wording: Let $A_q(n, d)$ be the greatest size of a code of length $n$ and distance $d$ over $q$ symbols.
  parts:
    - name: proof
      label: Proof
      ask: Prove that $A_{{{ q }}}({{ n }}, {{ d }}) = {{ q }}^{{{ n - d + 1 }}}$.
      hint: Prove an upper bound, and then build a code that meets it.
      written:
        rubric:
          - criterion: The upper bound, by deleting d − 1 places
            points: 2
          - criterion: A code of the right size, over a field with at least n elements
            points: 1
          - criterion: That code's distance, by counting roots or by a Vandermonde determinant
            points: 2
        answer: >-
          Delete {{ d - 1 }} places from a code of distance {{ d }}. Its words stay different, so there are at
          most ${{ q }}^{{{ n - d + 1 }}}$. Now take {{ n }} different elements of ${{ GF(q) }}$, and evaluate
          at them every polynomial of degree at most {{ n - d }}. A non-zero one has at most {{ n - d }}
          roots, so its word has weight at least {{ d }}. This linear code therefore has distance at least {{
          d }}, and ${{ q }}^{{{ n - d + 1 }}}$ words.
      weight: 5

- slug: is-the-code-optimal
  title: Between the Hamming and Varshamov bounds
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 15
  keywords: [Hamming bound, Gilbert-Varshamov bound, optimal code, best distance]
  let:
    n: random_integer(7, 20)
    k: n - random_integer(3, 6)
    allowed: 'lambda n, d: hamming_bound(2, n, d) >= 2^k'
    best: max(d for d in range(1, 9) if allowed(n - 1 + d % 2, d - 1 + d % 2))
    known: choose(best, max(2, best - 1))
  require:
    - k > 2
    - varshamov_bound(2, n - 1 + best % 2, best - 1 + best % 2) >= k
  wording: A binary linear $[{{ n }}, {{ k }}]$ code has minimum distance {{ known }}.
  parts:
    - name: hamming
      label: By Hamming's bound
      ask: >-
        What is the greatest $d$ that the sphere-packing bound allows at this length and dimension, with $t =
        \lfloor (d - 1)/2 \rfloor$?
      answer: max(d for d in range(1, n + 1) if allowed(n, d))
      hint: A ball of radius $t$ can hold at most $2^{n-k}$ words.
      explain: >-
        The balls of radius 0, 1, 2 and 3 hold {{ [ball_size(2, n, t) for t in range(4)] }} words, and there
        is room for $2^{n-k} = {{ 2^(n - k) }}$. So $t \le {{ hamming // 2 - 1 }}$, and $d \le 2t + 2$.
    - name: varshamov
      label: By Varshamov's bound
      ask: What is the greatest $d$ for which Varshamov's bound guarantees a linear code?
      answer: max(d for d in range(1, n + 1) if varshamov_bound(2, n, d) >= k)
      hint: A code exists if a ball of radius $d - 2$ in length $n - 1$ has fewer than $2^{n-k}$ words.
      explain: >-
        In length {{ n - 1 }}, the balls of radius 0, 1, 2 and 3 hold {{ [ball_size(2, n - 1, t) for t in
        range(4)] }} words. The one of radius $d - 2$ must hold fewer than {{ 2^(n - k) }}.
    - name: optimal
      label: Optimal
      ask: Does this code have the greatest distance of any binary linear $[{{ n }}, {{ k }}]$ code?
      answer: known == best
      hint: >-
        A binary code of even distance $d$ exists exactly when one of length $n - 1$ and distance $d - 1$
        does.
      explain: >-
        A binary code of even distance $d$ exists exactly when one of length $n - 1$ and distance $d - 1$
        does. With that, Varshamov's bound gives a code of distance {{ best }}, and Hamming's forbids {{ best
        + 1 }}.

- slug: no-perfect-code
  title: Codes that cannot be perfect
  kind: composed
  topic: bounds
  difficulty: medium
  minutes: 20
  keywords: [sphere-packing bound, Hamming bound, perfect code, BCH]
  let:
    n: choose(6, 8, 10, 12, 14)
    bch: choose([15, 7, 2], [15, 5, 3], [31, 21, 2], [31, 16, 3])
  wording: All the codes here are binary.
  parts:
    - name: most
      label: The bound
      ask: >-
        At most how many words can a code of length {{ n }} have, by the sphere-packing bound, if it corrects
        one error?
      answer: hamming_bound(2, n, 3)
    - name: proof
      label: No perfect code
      ask: Show that no code of length {{ n }} with at least two words is perfect for a radius $t \ge 1$.
      hint: The size of a ball would have to divide the size of the space.
      written:
        rubric:
          - criterion: In a perfect code the size of a ball divides 2^n
            points: 1
          - criterion: Limits t by 2t + 1 ≤ n
            points: 1
          - criterion: Computes each ball's size, and finds no power of 2
            points: 1
        answer: >-
          The balls of a perfect code partition the space, so their size divides $2^{{{ n }}}$ and is a power
          of 2. Two codewords are at least $2t + 1$ apart, so $t \le {{ n // 2 - 1 }}$. For these radii the
          balls hold {{ [ball_size(2, n, t) for t in range(1, n // 2)] }} words, and none of those is a power
          of 2.
      weight: 3
    - name: ball
      label: A ball of the BCH code
      ask: >-
        The $[{{ bch[0] }}, {{ bch[1] }}]$ BCH code corrects {{ bch[2] }} errors. How many words are in a ball
        of that radius?
      answer: ball_size(2, bch[0], bch[2])
    - name: outside
      label: Words in no ball
      ask: Show that it is not perfect, by counting the words that are in no codeword's ball.
      answer: 2^bch[0] - 2^bch[1] * ball
      hint: The balls are disjoint, and there is one for each codeword.

- slug: hadamard-codes
  title: Hadamard matrices and their codes
  kind: composed
  topic: bounds
  difficulty: hard
  minutes: 45
  keywords: [Hadamard matrix, Paley, Sylvester, Levenshtein, Plotkin bound, nonlinear code]
  same_answer: [A]
  notation: {vectors: rows}
  let:
    F: GF(2)
    orders: '[12, choose(8, 16, 16)]'
    cuts: '[random_integer(0, 2), random_integer(0, 2)]'
    lengths: '[orders[0] - cuts[0], orders[1] - cuts[1]]'
    sizes: '[[2 * m, m, m // 2][cut] for m, cut in zip(orders, cuts)]'
    from_matrix: >-
      lambda A, cut: list(A) + [row + word(F, [1] * len(A)) for row in A] if cut == 0 else [row[cut:] for row
      in A if cut == 1 or row[1] == 0]
  wording: Write a Hadamard matrix in bits, with 0 for $+1$ and 1 for $-1$.
  parts:
    - name: A
      label: The first matrix
      weight: 2
      ask: Give a Hadamard matrix of order {{ orders[0] }}.
      answer: hadamard_matrix(orders[0])
      accept: len(A) == orders[0] and is_hadamard(A)
      explain: >-
        The non-zero squares modulo 11 are 1, 3, 4, 5 and 9. Write 0 in those places and 1 in the others, take
        all 11 cyclic shifts, and add a border of zeros. This is Paley's construction.
    - name: B
      label: The second matrix
      weight: 2
      ask: Give a Hadamard matrix of order {{ orders[1] }}.
      answer: hadamard_matrix(orders[1])
      accept: len(B) == orders[1] and is_hadamard(B)
      explain: >-
        Start from the single bit 0. Replace $M$ by $\begin{pmatrix} M & M \\ M & \overline{M} \end{pmatrix}$,
        where the bar flips every bit, until the order is {{ orders[1] }}. This is Sylvester's construction.
    - name: method
      label: From matrices to codes
      ask: >-
        Explain how a Hadamard matrix of order $m$ gives codes of distance $m/2$ with lengths $m$, $m - 1$ and
        $m - 2$, and why no such code is larger.
      hint: Normalise the matrix so that its first column is zero.
      written:
        rubric:
          - criterion: 'The rows and their complements: 2m words of length m'
            points: 1
          - criterion: 'The rows without the constant column: m words of length m − 1'
            points: 1
          - criterion: 'Shortening once more: m/2 words of length m − 2'
            points: 1
          - criterion: Optimal by Plotkin's bound
            points: 1
        answer: >-
          Any two rows differ in $m/2$ places, so the rows and their complements are an $(m, 2m, m/2)$ code.
          Flip rows to make the first column zero, and delete it: the rows are an $(m - 1, m, m/2)$ code. Half
          of them have 0 in the next place. Keep those and delete that place, to get an $(m - 2, m/2, m/2)$
          code. Plotkin's bound $M \le 2d / (2d - n)$ gives $m$ and $m/2$ for the two shorter lengths, and
          $A(m, d) \le 2A(m - 1, d)$ gives $2m$.
      weight: 4
    - name: U
      label: The first code
      weight: 2
      ask: List the words of a largest code of length {{ lengths[0] }} and distance {{ orders[0] // 2 }}.
      type: word_lists(F, length=lengths[0])
      answer: from_matrix(hadamard_matrix(orders[0]), cuts[0])
      accept: size(code(words=U)) == sizes[0] and distance(code(words=U)) >= orders[0] // 2
      hint: Use the rows of your first matrix.
      explain: >-
        {{ ["Take the rows and their complements.", "Take the rows, without the zero column.", "Take the rows
        that start 00, without those two places."][cuts[0]] }}
    - name: V
      label: The second code
      weight: 2
      ask: Do the same for length {{ lengths[1] }} and distance {{ orders[1] // 2 }}.
      type: word_lists(F, length=lengths[1])
      answer: from_matrix(hadamard_matrix(orders[1]), cuts[1])
      accept: size(code(words=V)) == sizes[1] and distance(code(words=V)) >= orders[1] // 2
      hint: Use the rows of your second matrix.
      explain: >-
        {{ ["Take the rows and their complements.", "Take the rows, without the zero column.", "Take the rows
        that start 00, without those two places."][cuts[1]] }}
