"""Knuth's subtractive generator, seeded as .NET seeds it."""

MODULUS = 2147483647


def lift(number: int) -> int:
    wrapped = (number + 2**31) % 2**32 - 2**31
    return wrapped + MODULUS if wrapped < 0 else wrapped


class Generator:
    def __init__(self, seed: int) -> None:
        table = [0] * 56
        table[55] = 161803398 - min(abs(seed), MODULUS)
        a, b = table[55], 1
        for i in range(1, 55):
            table[21 * i % 55] = b
            a, b = b, lift(a - b)
        for _ in range(4):
            for i in range(1, 56):
                table[i] = lift(table[i] - table[1 + (i + 30) % 55])
        self.table, self.p, self.q = table, 0, 21

    def next(self) -> int:
        self.p, self.q = self.p % 55 + 1, self.q % 55 + 1
        difference = self.table[self.p] - self.table[self.q]
        self.table[self.p] = lift(difference - 1 if difference == MODULUS else difference)
        return self.table[self.p]

    def real(self) -> float:
        return self.next() * (1.0 / MODULUS)

    def below(self, count: int) -> int:
        return int(self.real() * count)
