- slug: proof-extended-hamming-self-dual
  title: The extended Hamming code is self-dual
  kind: proof.order
  difficulty: easy
  given:
    claim: >-
      The extended Hamming $[8,4,4]$ code $C$, with generator rows $10000111$, $01001011$, $00101101$ and
      $00011110$, is self-dual.
    lines:
      - {id: self, after: none, text: 'Each row has weight 4, so its inner product with itself is $0$ in $\mathrm{GF}(2)$.'}
      - {id: pairs, after: none, text: 'Any two different rows have a 1 together in exactly two places, so their inner product is $0$.'}
      - {id: inside, after: [self, pairs], text: 'The inner product is bilinear, so any two codewords are orthogonal, and $C \subseteq C^\perp$.'}
      - {id: size, after: none, text: 'The four rows are independent, so $\dim C = 4$ and $\dim C^\perp = 8 - 4 = 4$.'}
      - {after: [inside, size], text: 'A subspace with the same dimension as the space that holds it is all of that space, so $C = C^\perp$.'}
    false_lines:
      - >-
        Any two binary words of even weight are orthogonal, so the inner product of two rows is $0$.
        [why: The words $110$ and $011$ have even weight, and their inner product is $1$.]
      - >-
        The inner product is bilinear, so a code and its dual share only the zero word.
        [why: Over a finite field a word can be orthogonal to itself, as $11$ is. This code lies wholly in its dual.]
      - >-
        Two subspaces of the same dimension are always equal, so $C = C^\perp$.
        [why: The spans of $10$ and $01$ both have dimension 1. One of the two must also lie inside the other.]

- slug: proof-hamming-perfect
  title: Hamming codes are perfect
  kind: proof.order
  difficulty: easy
  given:
    claim: The $q$-ary Hamming code of length $n = (q^r - 1)/(q - 1)$ and dimension $n - r$ is perfect.
    lines:
      - {id: distance, after: none, text: 'No column of the check matrix is zero or a multiple of another, so the minimum distance is at least 3.'}
      - {id: apart, text: 'Therefore the balls of radius 1 around the codewords do not meet.'}
      - {id: ball, after: none, text: 'A ball of radius 1 holds $1 + n(q - 1) = q^r$ words.'}
      - {after: [apart, ball], text: 'So between them the balls hold exactly $q^{n-r} \cdot q^r = q^n$ different words.'}
      - That is the whole space, so each word is within distance 1 of exactly one codeword.
    false_lines:
      - >-
        A ball of radius 1 holds $1 + nq = q^r$ words.
        [why: Each place has only $q - 1$ wrong symbols, so the ball holds $1 + n(q - 1)$ words.]
      - >-
        Every three columns of the check matrix are independent, so the minimum distance is at least 4.
        [why: The sum of two columns is a multiple of a third, so there are codewords of weight 3.]
      - >-
        Therefore the balls of radius 2 around the codewords do not meet.
        [why: Balls of radius 2 stay apart only if the distance is at least 5, and here it is 3.]

- slug: proof-no-perfect-length-8
  title: No perfect binary code of length 8
  kind: proof.order
  difficulty: medium
  given:
    claim: No binary code of length 8 is perfect for radius $t = 1$, $2$ or $3$.
    lines:
      - {id: suppose, text: 'Suppose that $C$ is such a code, so that the balls of radius $t$ around its words partition the space.'}
      - {id: count, text: 'Counting words gives $|C| \cdot V = 2^8$, where $V$ is the size of one ball.'}
      - {id: power, text: 'Hence $V$ divides $2^8$, and is a power of 2.'}
      - {id: sizes, after: none, text: 'The balls of radius 1, 2 and 3 hold $1 + 8 = 9$, $9 + 28 = 37$ and $37 + 56 = 93$ words.'}
      - {after: [power, sizes], text: 'All three sizes are odd and greater than 1, which is a contradiction.'}
    false_lines:
      - >-
        The balls of radius 1, 2 and 3 hold $\binom{8}{1} = 8$, $\binom{8}{2} = 28$ and $\binom{8}{3} = 56$ words.
        [why: Those count the words at distance exactly 1, 2 and 3. A ball holds all the nearer words too.]
      - >-
        Counting words gives $|C| + V = 2^8$, where $V$ is the size of one ball.
        [why: There are $|C|$ balls of $V$ words each, so the two numbers multiply.]
      - >-
        Balls of radius $t$ that do not meet have centres exactly $2t$ apart, which is a contradiction.
        [why: Centres that are $2t$ apart have a word halfway, in both balls. They must be at least $2t + 1$ apart.]

- slug: proof-characteristic-prime
  title: The characteristic of a finite field is prime
  kind: proof.order
  difficulty: easy
  given:
    claim: The characteristic of a finite field is a prime.
    lines:
      - The field is finite, so two of the sums $1$, $1 + 1$, $1 + 1 + 1, \dots$ are equal.
      - Subtracting them shows that some sum of ones is $0$. The characteristic $c$ is the least such number of ones, and $c > 1$ since $1 \ne 0$.
      - Suppose that $c = ab$, with $1 < a, b < c$.
      - By the distributive law, $(a \cdot 1)(b \cdot 1) = c \cdot 1 = 0$.
      - A field has no zero divisors, so $a \cdot 1 = 0$ or $b \cdot 1 = 0$.
      - Either contradicts the choice of $c$ as the least, so $c$ is prime.
    false_lines:
      - >-
        Every field with $q$ elements is the ring of integers modulo $q$, so $q$ is prime.
        [why: $\mathrm{GF}(4)$ is a field and the integers modulo 4 are not, since there $2 \cdot 2 = 0$.]
      - >-
        By the distributive law, $a \cdot 1 + b \cdot 1 = c \cdot 1 = 0$.
        [why: That sum is $(a + b) \cdot 1$. It is the product that gives $ab \cdot 1$.]
      - >-
        In any finite field the sums of ones run through all the elements, so $c$ is the size of the field.
        [why: In $\mathrm{GF}(4)$ the sums of ones give only $0$ and $1$.]

- slug: proof-frobenius-roots
  title: Every element has one p-th root
  kind: proof.order
  difficulty: medium
  given:
    claim: >-
      In a finite field of characteristic $p$, $(a + b)^p = a^p + b^p$, and every element has exactly one
      $p$-th root.
    lines:
      - {id: expand, after: none, text: 'By the binomial theorem, $(a + b)^p = \sum_{i=0}^{p} \binom{p}{i} a^i b^{p-i}$.'}
      - {id: divides, after: none, text: 'For $0 < i < p$, the prime $p$ divides $p!$ but not $i!\,(p - i)!$, so it divides $\binom{p}{i}$.'}
      - {after: [expand, divides], text: 'The middle terms therefore vanish, leaving $(a + b)^p = a^p + b^p$.'}
      - Putting $a - b$ for $a$ gives $(a - b)^p = a^p - b^p$.
      - So $a^p = b^p$ forces $a - b = 0$, and the map $a \mapsto a^p$ is one-to-one.
      - A one-to-one map of a finite set to itself is onto, so every element is the $p$-th power of exactly one element.
    false_lines:
      - >-
        Every element of every field of characteristic $p$ satisfies $a^p = a$, so $(a + b)^p = a + b = a^p + b^p$.
        [why: Only the $p$ elements of the prime field satisfy $a^p = a$.]
      - >-
        The prime $p$ divides $\binom{p}{i}$ for every $i$ from $0$ to $p$, since it divides $p!$.
        [why: At the two ends, $\binom{p}{0} = \binom{p}{p} = 1$.]
      - >-
        The polynomial $x^p - c$ has degree $p$, so it has $p$ different roots.
        [why: The degree only bounds the number of different roots. Here $x^p - a^p = (x - a)^p$ has just one.]

- slug: proof-size-power-of-two
  title: A field of characteristic 2 has 2ⁿ elements
  kind: proof.order
  difficulty: easy
  given:
    claim: A finite field $F$ of characteristic 2 has $2^n$ elements, for some $n$.
    lines:
      - Since $1 + 1 = 0$, the elements $0$ and $1$ form a subfield $\mathrm{GF}(2)$.
      - The field axioms make $F$ a vector space over that subfield.
      - Being finite, this vector space has a finite basis $b_1, \dots, b_n$.
      - Each element of $F$ is $c_1 b_1 + \dots + c_n b_n$ for exactly one choice of $c_1, \dots, c_n \in \{0, 1\}$.
      - There are $2^n$ such choices, so $|F| = 2^n$.
    false_lines:
      - >-
        Being finite, $F$ consists of the sums $1$, $1 + 1$, $1 + 1 + 1$ and so on.
        [why: Since $1 + 1 = 0$, those sums give only $0$ and $1$.]
      - >-
        Since $1 + 1 = 0$, every element of $F$ satisfies $a^2 = a$.
        [why: The equation $a^2 = a$ has only the two roots $0$ and $1$, in any field.]
      - >-
        There are $2n$ such choices, so $|F|$ is even.
        [why: Each of the $n$ coefficients is chosen freely, so the choices multiply to $2^n$.]

- slug: proof-roots-form-field
  title: The roots of x^q − x form a field
  kind: proof.order
  difficulty: hard
  given:
    claim: >-
      Let $q = p^m$, and let $f(x) = x^q - x$ split into linear factors over a field of characteristic $p$.
      Its roots are distinct, and form a field with $q$ elements.
    lines:
      - {id: derivative, after: none, text: 'Because $p$ divides $q$, the derivative of $f$ is $q x^{q-1} - 1 = -1$.'}
      - {id: distinct, text: 'A repeated root would be a root of that derivative too, so $f$ has $q$ distinct roots.'}
      - {id: frobenius, after: none, text: 'Applying $(a \pm b)^p = a^p \pm b^p$ a total of $m$ times gives $(a \pm b)^q = a^q \pm b^q$.'}
      - {id: sums, text: 'It follows that the sum and the difference of two roots are roots.'}
      - {id: products, after: none, text: 'If $a^q = a$ and $b^q = b$, then $(ab)^q = ab$, and $(1/b)^q = 1/b$ unless $b = 0$, so products and inverses of roots are roots.'}
      - {after: [distinct, sums, products], text: 'The $q$ roots include $0$ and $1$ and are closed under all four operations, so they form a field.'}
    false_lines:
      - >-
        Because $p$ divides $q$, the derivative of $f$ is zero, so $f$ has no repeated root.
        [why: The term $-x$ leaves the derivative $-1$. A zero derivative would make every root a repeated one.]
      - >-
        The polynomial $f$ is irreducible over $\mathrm{GF}(p)$, so its $q$ roots are distinct.
        [why: It has the factor $x$, so it is reducible.]
      - >-
        Whatever $m$ is, the sums of $0, 1, \dots, q - 1$ ones are all different, so they are the $q$ roots.
        [why: The sum of $p$ ones is $0$, so there are only $p$ different sums.]

- slug: proof-bch-cyclic
  title: The double-error-correcting BCH code is cyclic
  kind: proof.order
  difficulty: medium
  given:
    claim: >-
      Let ${{symbol}} \in \mathrm{GF}(2^m)$ have order $n$. The binary code of length $n$ whose check matrix has the rows
      $({{symbol}}^i)$ and $({{symbol}}^{3i})$, for $i = 0, \dots, n - 1$, is cyclic.
    lines:
      - {id: word, text: 'Take a codeword with polynomial $c(x)$. The two checks say that $c({{symbol}}) = c({{symbol}}^3) = 0$.'}
      - {id: shift, text: 'Its cyclic shift has the polynomial $s(x) = x\,c(x) - c_{n-1}(x^n - 1)$.'}
      - {id: unity, after: none, text: 'Since ${{symbol}}^n = 1$, both ${{symbol}}$ and ${{symbol}}^3$ are roots of $x^n - 1$.'}
      - {after: [shift, unity], text: 'Hence $s({{symbol}}) = {{symbol}}\,c({{symbol}}) = 0$ and $s({{symbol}}^3) = {{symbol}}^3 c({{symbol}}^3) = 0$.'}
      - So the shifted word passes both checks, and the code is cyclic.
    false_lines:
      - >-
        Its cyclic shift has the polynomial $s(x) = c(x + 1)$.
        [why: A shift multiplies by $x$, modulo $x^n - 1$. Putting $x + 1$ for $x$ is another operation.]
      - >-
        Since $w({{symbol}}^3) = w({{symbol}})^3$ for every binary polynomial $w$, the first check implies the second.
        [why: In characteristic 2 that holds for squares, but not for cubes: try $w = x + 1$.]
      - >-
        Every linear code is closed under permutations of its positions, so this one is cyclic.
        [why: The code $\{000, 110\}$ is linear, and does not hold the shift $011$.]

- slug: proof-vandermonde-distance
  title: A Vandermonde check matrix gives distance d
  kind: proof.order
  difficulty: hard
  given:
    claim: >-
      Let $a_1, \dots, a_n$ be distinct elements of a field, with $n \ge d$. The code whose check matrix $H$
      has the rows $(a_1^j, \dots, a_n^j)$, for $j = 0, \dots, d - 2$, has minimum distance $d$.
    lines:
      - {id: square, after: none, text: 'Any $d - 1$ columns of $H$ form a square Vandermonde matrix, whose determinant is a product of differences $a_i - a_k$ with $i \ne k$.'}
      - The $a_i$ are distinct, so that determinant is not zero, and those columns are independent.
      - {id: lower, text: 'A non-zero codeword is a dependence among the columns where it is not zero, so none has weight below $d$.'}
      - {id: many, after: none, text: 'Any $d$ columns lie in a space of dimension $d - 1$, so they are dependent.'}
      - {id: upper, text: 'That dependence is a non-zero codeword of weight at most $d$.'}
      - {after: [lower, upper], text: 'The least non-zero weight, which is the minimum distance of a linear code, is thus exactly $d$.'}
    false_lines:
      - >-
        The minimum distance of a linear code is the rank of its check matrix, and is thus exactly $d$.
        [why: The rank here is $d - 1$. In general it only bounds the distance, which is at most the rank plus 1.]
      - >-
        The determinant of a square Vandermonde matrix is the product of the $a_i$, which is never zero.
        [why: The determinant is the product of the differences $a_i - a_k$. One of the $a_i$ may well be $0$.]
      - >-
        Distinct columns of a matrix are always independent, so no non-zero codeword has weight below $d$.
        [why: Distinct columns can be dependent: one may be the sum of two others.]

- slug: proof-weight-two-leaders
  title: Not every word of weight 2 leads a coset
  kind: proof.order
  difficulty: medium
  given:
    claim: >-
      In a standard array for a linear code of minimum distance 4, some word of weight 2 is not a coset leader.
    lines:
      - The minimum distance is 4, so there is a codeword $c$ of weight 4.
      - Let $u$ agree with $c$ in two of its non-zero places and be zero elsewhere, and let $v = u - c$.
      - {id: weights, after: [2], text: 'Then $u$ and $v$ are different words, and each has weight 2.'}
      - {id: coset, after: [2], text: 'Their difference $u - v = c$ is a codeword, so they lie in the same coset.'}
      - {after: [weights, coset], text: 'A coset has only one leader, so at least one of these two words of weight 2 is not a leader.'}
    false_lines:
      - >-
        The minimum distance is 4, so the code corrects every pattern of two errors.
        [why: Correcting two errors takes distance 5. With distance 4, a word can lie halfway between two codewords.]
      - >-
        Two words of the same weight always lie in the same coset, so $u$ and $v$ do.
        [why: Two words share a coset only if their difference is a codeword. Their weights do not decide it.]
      - >-
        The code is linear and holds $c$, so both $u$ and $v$ are codewords.
        [why: They have weight 2, which is below the minimum distance, so neither is a codeword.]
