#!/usr/bin/env python3
"""Draws art/stone.png, the art of the built-in tileset, and prints the numbers of its tiles for art/stone.xml.

Terrain is a function from a pixel and the cell's neighbours to a letter of COLORS. Sprites are text art.
"""

import re
from collections.abc import Callable, Iterable
from functools import partial
from math import sqrt
from pathlib import Path
from zlib import crc32

from draw import Layer, layers_of, png

SIDE = 16
COLUMNS = 16
FACE = 7  # The height of a wall's front.

# Each ramp runs from dark to light.
RAMPS = {
    "012345": "14121F 232338 3A3F5C 566185 7885A8 A9B6CF",  # wall
    "abcdef": "7A5C48 98785A B4946A CDB080 D9BF90 E6D0A4",  # floor
    "ghijk": "24552F 3B7D3A 529E45 74BD54 B4E07A",  # leaves
    "lmnop": "1C3F7A 2A66B0 3A88D0 6CBCEC D2F0FA",  # water
    "qrstu": "3E2420 63382A 8C5432 B07846 C8935A",  # wood and earth
    "vwxyz": "8A8A8A AAAAAA CCCCCC EEEEEE FFFFFF",  # steel, and what is tinted
    "ABC": "7C1C34 CC3340 F47468",  # red
    "DEF": "B8741A F2B630 FFEC8A",  # gold
    "GHI": "40205E 7440A4 AC78D8",  # purple
    "S": "F6C49A",  # face
}
COLORS = {letter: color for letters, ramp in RAMPS.items() for letter, color in zip(letters, ramp.split(), strict=True)}

STEPS = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)]

Joined = Callable[[int, int], bool]  # Whether a pixel, which may lie in a neighbour, is of the same terrain.
Terrain = Callable[[Joined, int, int], str]

FLAGSTONES = layers_of("""
    fffffffeecfffeec fffffffeecfffeec fffffffeecfffeec
    feeeeeeeecfeeeec feeeeeceecfeeeec feeeeeeeecfeeeec
    feeeeeeeecfeeeec feeeeceeecfeeeec feeeeeeejcfeeeec
    eeeeeeeeeceeeeec eeeeeceeeceeeeec eeeeeeeeijeeeeec
    eeeeedeeeceeeeec eeeececeeceeeeec eeeeedejijejeeec
    eeeeeeeeeceeedec eeeceeececeeedec eeeeeeeeihjieeec
    eeeeeeeddceeeedc eeeeeeedcceeeedc eeeeeejihhieeedc
    cccccccccccccccc cccccccccccccccc cccccihhhhhicccc
    eeeceeeeeeeeceee eeeceeeeeeeeceee eeeceejiejieceee
    dddceeddddddcedd dddceeddddddcedd dddceeddddddcedd
    dddcedddddddcedd dddcedddddddcedd dddcedddddddcedd
    dddcddddddddcddd dddcddddfeddcddd dddcddddddddcddd
    dddcddddddedcddd dddcddddbbddcddd dddcddddddedcddd
    dddcddcdddddcddd dddcdfddddddcddd dddcddcdddddcddd
    dddcddddddddcddd dddcdbddddddcddd dddcddddddddcddd
    cccccccccccccccc cccccccccccccccc cccccccccccccccc
""")

FACES = layers_of("""
    1111111111111111 1hih111111hhih11 1111111ED1111111
    3332133333321333 3ij21333333ji333 333213EFED321333
    2222122222221222 2hi21222222ih222 222213DFFD321222
    1111111111111111 11h11111111h1111 1111112ED2111111
    1333333213333332 13i33332133j3332 1333333sr3333332
    1222222212222222 12222222122h2222 1222222rq2222222
    0000000000000000 0000000000000000 0000000000000000
""")

GRASS = layers_of("""
    iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii
    iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii
    iiiiiiiiiiijiiii iiiiiiiiiiiiiiii iiiiziiiiiiiiiii
    iijiiiiiiiiiiiii iiiijiiiiiiiiiii iiizEziiiiiiijii
    iiiiiiiiiiiiiiii iijijijiiiiiiiii iiiiziiiiiiiiiii
    iiiiiiiiiiiiiiii iijhjhjiiiiiijii iiiihiiiiiiiiiii
    iiiiiiihihiiiiii iiihhhiiiiiiiiii iiiiiiiiiiiiiiii
    iiiiiiiihiiiiiii iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii
    iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii iiiiiiiiiiiCiiii
    iiiiiiiiiiiiijii iiiiiiiiiiikiiii iiiiiiiiiiCFCiii
    iiiiiiiiiiiiiiii iiiiiiiiijijijii iiijiiiiiiiCiiii
    iiiiiiiiiiiiiiii iiiiiiiiijhjhjii iiiiiiiiiiihiiii
    iihihiiiiiiiiiii iiiiiiiiiihhhiii iiiiiiiiiiiiiiii
    iiihiiiiijiiiiii iiijiiiiiiiiiiii iiiiiihihiiiiiii
    iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii iiiiiiihiiiiiiii
    iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii iiiiiiiiiiiiiiii
""")

# A door from the front and from the side, the place of the start, and a flag.
FIXTURES = layers_of("""
    0000000000000000 .....000000..... ................ ...00...........
    5555555555555555 .....0utts0..... .....gggggg..... ..0FE0000.......
    4444000000004444 .....0utts0..... ...ggjjjjjjgg... ..0ED0CCC0000...
    4400tutstuts0044 .....0wwvv0..... ..gjjhhhhhhjjg.. ...0t0CBBCCCB00.
    40sututstutstu04 .....0utts0..... ..gjhhhkkhhhjg.. ...0t0BBFFBBBBB0
    40sututstutstu04 .....0utts0..... .gjhhhkkkkhhhjg. ...0t0BBFEBBBA0.
    40wwxwwwwwwxww04 ....00utts00.... .gjhhkkzzkkhhjg. ...0t0BBBBBAA0..
    40vvvvvvvvvvvv04 ...0E0utts0E0... .gjhkkzzzzkkhjg. ...0t0AABBAAAA0.
    30sttttsttts0003 ...0D0utts0D0... .gjhkkzzzzkkhjg. ...0t000AAA00000
    10sttttstttFE001 ....00utts00.... .gjhhkkzzkkhhjg. ...0t0..000.....
    30sttttstttED003 .....0utts0..... .gjhhhkkkkhhhjg. ...0t0..........
    20sttttsttts0s02 .....0utts0..... ..gjhhhkkhhhjg.. ...0s0..........
    10wwxwwwwwwxww01 .....0wwvv0..... ..gjjhhhhhhjjg.. ..00s00.........
    30vvvvvvvvvvvv03 .....0utts0..... ...ggjjjjjjgg... .0555440........
    20rssssrsssrss02 .....0utts0..... .....gggggg..... .0433320........
    0000000000000000 .....000000..... ................ ..00000.........
""")

# The hero, two monsters and the boss.
FIGURES = layers_of("""
    ......0BC0...... ................ ................ .00..........00.
    ....000BB00..... ................ .....000000..... 0zy0.000000.0yz0
    ...0yzzyyxw0..0. ................ ....0zzzzyy0.... 0yx00IIIIHH00xy0
    ...0yzyyyxw0.0z0 ................ ...0zzzzzzyx0... .0xxIIHHHHHHxx0.
    ...0y000000w00y0 ......0000...... ...0z00zz00x0... ..0IH00HH00HG0..
    ...0xS0SS0Sw00y0 ....00jjjj00.... ...0z0Bzz0Bx0... ..0HHFE00EFHG0..
    ...0wSSSSSSv00y0 ...0jkkjjjji0... ...0yzz00zyx0... .00HHHHHHHHHG00.
    .00000SSSS00.0y0 ..0jkzkjjjjii0.. ....0yzzzyx0.... 0IH0H0z00z0G0HG0
    0EEEE0onnnm00EEE ..0jkkjjjjjii0.. ...000y0y0000... 0HH0G0ABBA0G0HG0
    0EBBE0nnnnmnS0s0 .0jjjz0jjz0iih0. ..0y0xzzzyx0y0.. 0HHG0GGGGGG0GHG0
    0EBBD0nnnnm00.0. .0jjj00jj00iih0. ..0z0.0yx0.0z0.. 0HG0HIIIIIHG0HG0
    0EBAD0sEEsr0.... .0ijjjjjjjiiih0. ...0.0zyyx0.0... 0yx0HIIIIHHG0yx0
    .0DD0mm00ml0.... .0iiijjggiiihh0. ....0y0000x0.... .000sssEEsrr000.
    ..000ww00wv0.... .0hiiiiiiiihhh0. ....0z0..0y0.... ...0HHG00HGG0...
    ....0sr00sr0.... ..0hhhhhhhhhh0.. ...0zy0..0yx0... ..0yHGG00HGGx0..
    ....00000000.... ...0000000000... ...0000..0000... ..000000000000..
""")

# A trap, a chest, a potion and a key.
THINGS = layers_of("""
    ................ ................ ................ ................
    .aaaaaaaaaaaaaa. ................ ......0000...... ................
    .abb0bbbbbb0bba. ...0000000000... .....0utts0..... ................
    .ab0z0bbbb0z0ba. ..0EuuuuuuuuE0.. .....000000..... ................
    .ab0y0bbbb0y0ba. .0EFttttttttED0. ......0po0...... ..0000..........
    .a0yxv0bb0yxv0a. .0EEttttttttED0. .....00po00..... .0FFFE0.........
    .a0yxv0bb0yxv0a. .0EDssssssssDD0. ....0ppooon0.... 0FE00EE00000000.
    .aqqqqqbbqqqqqa. .00000FFE000000. ...0pzCCCCBn0... 0F0..0EFFFFFFFE0
    .abb0bbbbbb0bba. .0EEDDF0EDDDED0. ...0CzCBBBBA0... 0F0..0EDDDEDDED0
    .ab0z0bbbb0z0ba. .0EsttE0DtttsD0. ...0CCBBBBBA0... 0EE00ED000E00E0.
    .ab0y0bbbb0y0ba. .0EsttDDDtttsD0. ...0CBBBBCBA0... .0EDDD0..0D00D0.
    .a0yxv0bb0yxv0a. .0ErssssssssrD0. ...0BBBBBBAA0... ..0000....0..0..
    .a0yxv0bb0yxv0a. .0EEDDDDDDDDDD0. ....0AAAAAA0.... ................
    .aqqqqqbbqqqqqa. .00000000000000. .....000000..... ................
    .aaaaaaaaaaaaaa. ................ ................ ................
    ................ ................ ................ ................
""")

# A bat, an ogre, a pit, a web, a pillar and a stalagmite.
DENIZENS = layers_of("""
    ................ .....000000..00. ................ y......x......y. ...0000000000... ................
    ................ ....0CCCCBB00ut0 ..bbbb.bbbbbb... .y.....x.....y.. ..055555555550.. ......00........
    ................ ...0CCBBBBBA0ts0 .baaaabaaaaaab.. ..yxxxxyxxxxy... ..054444444430.. .....0ut0.......
    .0....0..0....0. ...0CF0BBF0A0ts0 .baqqqaqqrqqqab. ..xy...x...yx... ..033333333320.. .....0ut0.......
    0H0..0H00H0..0H0 ...0BBBBBBBA0ts0 .baqrqqqqqqqqab. ..x.y..x..y.x... ...0000000000... .....0us0.......
    0IH0.0HHHH0.0HI0 ..00Bz0000zA0ts0 .ba0q00q00q00ab. ..x..yxyxy..x... ....05544320.... ....0uts0...0...
    0IHH00EHHE00HHI0 .0CC0BAAAAA00s0. ..a0000000000ab. ..x..xyxyx..x... ....05444320.... ....0utsr0.0t0..
    0IHHH0HHHH0HHHI0 0CBBB000000BBB0. .ba0000000000a.. xxyxxyxzxyxxyxxx ....05444320.... ....0utsr0.0t0..
    0HGHHGHzzHGHHGH0 0CB0CCCCBBB0BBA0 .ba00w0000w00ab. ..x..xyxyx..x... ....05444320.... ..0.0utsr00us0..
    0H0GHGHHHHGHG0H0 0BA0CCBBBBA00A0. .ba00v00w0v00ab. ..x..yxyxy..x... ....05444320.... .0t0uttsr00tsr0.
    .0.0G0GHHG0G0.0. 0CB0CBBBBBA0.0.. .ba0000000000ab. ..x.y..x..y.x... ....05444320b... .0t0uttssr0tsr0.
    ....0.0GG0.0.... .000sttEEsr0.... ..a0000000000ab. ..xy...x...yx... ...0054443200b.. 0us0utsssr0ssr0.
    .......00....... ...0stssssr0.... .bfa000aa000af.. ..yxxxxyxxxxy... ..055555544430b. 0ts0ttssrrq0rr0.
    ................ ...0BB000BA0.... ..fffaaffaaafff. .y.....x.....y.. ..044444433320b. 0sr0tssrrrq000a.
    .....bbbbbb..... ..0CBA0.0BAA0... ....fff..ffff... y......x......y. ..000000000000b. .00a0000000aaa..
    ................ ..00000.00000... ................ .......x.......y ...bbbbbbbbbbbb. ...aaaaaaaaa....
""")

# An oak, a pine, a rock and a house.
OUTDOORS = layers_of("""
    .....000000..... .......00....... ................ ..........000...
    ...00jjkjji00... ......0ih0...... ................ ....0000000w0...
    ..0jjkkjjjiih0.. .....0iihg0..... ................ ...0CCCCCB0v0...
    .0jjkjjjijjihh0. .....0ihhg0..... ................ ..0CBBBBBBBBA0..
    .0jjjjiijkjiih0. ....0iihhgg0.... ......0000...... .0CBBCBBBCBBBA0.
    0jjijjjijjiihhg0 ...00gihggg00... ....00yxxw00.... 0CBBBBBBBBBBBAA0
    0ijjkjiiiiihhhg0 ....0iihhhg0.... ...0yyxxxwww0... 0AAAAAAAAAAAAAA0
    0iijjiihijjihgg0 ...0iiihhhgg0... ..0yxxxxwwwwv0.. 00rrrrrrrrrrrr00
    .0iiiihhiiihgg0. ..0iihhhhhggg0.. ..0xxxwwwvwwv0.. .0sffffffffffs0.
    .0hhihhhhhhggg0. ..00ghihgggg00.. .0xxwwwwvwwvv30. .0sf00ff0000fs0.
    ..0gghhgggggg0.. ..0iiihhhhhgg0.. .0xwwwwwvwvvv30. .0s0Fo0f0ts0fs0.
    ...000grrg000... .0iihhhhhhhggg0. .0wwvwwvvvvv330. .0s0oo0f0ts0fs0.
    .....0tsr0...... .0hhgghggghggg0. ..0vvvvv333330.. .0se00ee0tE0es0.
    .....0tsr0...... ..00000sr00000.. ...0000000000... .0seeeee0ts0es0.
    ....0tssrr0..... ......0sr0...... ................ .0wwwvww0ts0vw0.
    ....0000000..... ......0000...... ................ .00000000000000.
""")

# A key, a gate, a lever and a plate. Here and below, the greys take the entity's colour.
LOCKS = layers_of("""
    ................ 0000000000000000 ................ ................
    ................ 5555555555555554 ..........000... ................
    ................ 4000000000000003 .........0zzy0.. ..000000000000..
    ................ 40zx.zx..zx.zx03 ........0zzzyx0. ..055555555540..
    ..0000.......... 40zx.zx..zx.zx03 ........0zzyyx0. ..050000000030..
    .0zzzy0......... 40zzzzzzzzzzzz03 ........00yxw0.. ..050zzzzzy030..
    0zy00yy00000000. 40wwwwwwwwwwww03 .......0ut000... ..050zyyyyx030..
    0z0..0yzzzzzzzy0 40zx.z0000x.zx03 ......0ut0...... ..050zyxxyx030..
    0z0..0ywwwywwyw0 40zx.0zzzy0.zx03 .....0ut0....... ..050zyxxyx030..
    0yy00yw000y00y0. 40zx.0z00y0.zx03 ...000ut0000.... ..050zyyyyx030..
    .0ywww0..0w00w0. 40zzz0zy0x0zzz03 ..0555ts55540... ..050yxxxxw030..
    ..0000....0..0.. 40www0yxxw0www03 .05440000004430. ..050000000030..
    ................ 40zx.z0000x.zx03 .0444zzzzyx4330. ..043333333320..
    ................ 40zx.zx..zx.zx03 .03333333333320. ..000000000000..
    ................ 30yw.yw..yw.yw02 .00000000000000. ................
    ................ 00w0.w0..w0.w000 ................ ................
""")

# A camera that looks east, a sensor, a player and the posts of an open door.
WIRED = layers_of("""
    ................ ................ .....000000..... 0000........0000
    ................ ................ ....0zzzzyy0.... 0zy0........0zy0
    ................ .....000000..... ...0zzzzyyyx0... 0yx0........0yx0
    00.............. ....05555540.... ...0z000000x0... 0000........0000
    040000000000..00 ...0540000430... ...0ySSSSSSx0... ................
    040zzzzzzzzy0040 ..0540zzzy0430.. ...0yS0SS0Sx0... ................
    040zyyyyyyyx0450 ..050zzyyyx030.. ...00SSSSSS00... ................
    0444yyBCyyyx04o0 ..050zy00yx030.. ....00SSSS00.... ................
    0333yyAByyyx03n0 ..050zy00yx030.. ..00zzy00yyx00.. ................
    030yxxxxxxxw0330 ..050yyyyxw030.. .0zzzzyEDyyxxx0. ................
    030xwwwwwwwv0020 ..0440xxxw0320.. .0z0zyyyyyyx0x0. ................
    020000000000..00 ...0430000320... .0S0zyyyyyxw0S0. ................
    00.............. ....03333220.... ..00ssEEssrr00.. 0000........0000
    ................ .....000000..... ...0yyx00yxw0... 0zy0........0zy0
    ................ ................ ...0ssr00ssr0... 0yx0........0yx0
    ................ ................ ...0000000000... 0000........0000
""")

# A laser that points east, its beam, a mirror and a crate.
OPTICS = layers_of("""
    ................ ................ ................ ................
    ................ ................ .0000........... .00000000000000.
    ................ ................ .0ppo0.......... .0uuuuuuuuuuut0.
    000000.......... ................ .0oppo0......... .0urrrrrrrrrrs0.
    0555540000...... ................ .0noppo0........ .0urutssssstus0.
    054443055400000. ................ ..0noppo0....... .0ursutssstuss0.
    054BC3044305540. BBBBBBBBBBBBBBBB ...0noppo0...... .0urssutstusss0.
    054BB304430CCFFC FFFFFFFFFFFFFFFF ....0noppo0..... .0ursssutussss0.
    054AB304430BBCCB CCCCCCCCCCCCCCCC .....0noppo0.... .0ursssuutssss0.
    044332033203220. BBBBBBBBBBBBBBBB ......0noppo0... .0urssutsutsss0.
    033322000000000. ................ .......0noppo0.. .0ursutsssutss0.
    000000.......... ................ ........0noppo0. .0urutsssssuts0.
    ................ ................ .........0nopp0. .0tssssssssssr0.
    ................ ................ ..........0nop0. .0rrrrrrrrrrrq0.
    ................ ................ ...........0000. .00000000000000.
    ................ ................ ................ ................
""")

# A closet and a safe, each shut and open.
FURNITURE = layers_of("""
    .00000000000000. .00000000000000. .00000000000000. .00000000000000.
    .0uuuuuuuuuuut0. .0uuuuuuuuuuut0. .05555555555540. .05555555555540.
    .0rrrrrrrrrrrr0. .0rrrrrrrrrrrr0. .05000000000030. .05000000000000.
    .0tuuut00uuuts0. 0ut0000000000tu0 .05044444443030. .05011111110540.
    .0tusst00ussts0. 0utqqqqqqqqqqtu0 .05044000033030. .05011111110540.
    .0tusst00ussts0. 0utqqqqqqqqqqtu0 .05040FFED03E30. .050111FE110530.
    .0tusst00ussts0. 0utsssssssssstu0 .0500FE00ED0030. .05033333330E30.
    .0tttFE00FEtts0. 0Et0000000000tE0 .0500F0ED0D0030. .05000000000D30.
    .0tttED00EDtts0. 0utqqqqqqqqqqtu0 .0500EE00DD0030. .05011111110530.
    .0tusst00ussts0. 0utqqqqqqqqqqtu0 .05040EDDD03E30. .0501FE1FE10530.
    .0tusst00ussts0. 0utsssssssssstu0 .05044000033030. .050FEDFEDE0430.
    .0tusst00ussts0. 0ut0000000000tu0 .05033333332030. .05033333330320.
    .0tttts00tttts0. 0tsqqqqqqqqqqst0 .05000000000030. .05000000000000.
    .0ssssssssssss0. .0ssssssssssss0. .04333333333320. .04333333333320.
    .0rrrrrrrrrrrr0. .0rrrrrrrrrrrr0. .02200000000220. .02200000000220.
    .00000000000000. .00000000000000. .00000000000000. .00000000000000.
""")


def depth(inside: Joined, x: int, y: int, most: int) -> int:
    """How many pixels it is to the outside, diagonals counting as one; or more than `most`."""
    for reach in range(1, most + 1):
        if not all(inside(x + across * reach, y + down * reach) for across, down in STEPS):
            return reach
    return most + 1


def shore(joined: Joined, x: int, y: int) -> int:
    """As depth(), but with rounded corners and a wavy edge."""
    reach = range(-5, 6)
    gaps = [across**2 + down**2 for across in reach for down in reach if not joined(x + across, y + down)]
    sideways = min((abs(across) for across in reach if not joined(x + across, y)), default=9)
    upright = min((abs(down) for down in reach if not joined(x, y + down)), default=9)
    wave = (x // 4 + y // 4) % 2
    return min(round(sqrt(min(gaps, default=81))), sideways + upright - 3) - wave


def wall(face: Layer, joined: Joined, x: int, y: int) -> str:
    def top(x: int, y: int) -> bool:
        return joined(x, y) and joined(x, y + FACE)

    if not top(x, y):
        return face[y - SIDE + FACE][x] if joined(x - 1, y) and joined(x + 1, y) else "0"
    inward = depth(top, x, y, SIDE // 2)
    if inward == 1:
        return "5" if not top(x, y + 1) and joined(x - 1, y) and joined(x + 1, y) else "0"
    if inward > SIDE // 2:
        return "2" if (x, y) in {(3, 2), (4, 2), (12, 6), (7, 12), (8, 12)} else "1"
    if not top(x, y - 2) or not top(x - 2, y):
        return "5"
    joint = y % 8 == 0 or (x + y // 8 * 4) % 8 == 5
    return "3" if joint or not top(x + 2, y) else "4"


def floor(stones: Layer, joined: Joined, x: int, y: int) -> str:
    """Walls to the north and west cast a shadow."""
    shaded = not joined(x, y - 3) or not joined(x - 2, y)
    return stones[y][x].translate(str.maketrans("cdefij", "abbchh")) if shaded else stones[y][x]


def slab(joined: Joined, x: int, y: int) -> str:
    return floor(FLAGSTONES[0], joined, x, y).translate(str.maketrans("abcdef", "vwxyyz"))


def grain(x: int, y: int, seed: int = 0) -> int:
    """A number below 32 that looks random."""
    return crc32(bytes([x % SIDE, y % SIDE, seed])) % 32


def earth(joined: Joined, x: int, y: int) -> str:
    """Rough rock, with soil where its corners are worn away."""
    inward = shore(joined, x, y)
    if inward < 1:
        return "b"
    if inward == 1:
        return "0"
    if not joined(x, y + FACE):
        return "qrrs"[grain(x, y // 4) % 4]
    if not joined(x, y + FACE + 1) or inward < 4:
        return "s" if grain(x, y) < 8 else "t"
    return "r" if inward < 6 or grain(x // 2, y) == 0 else "q"


def soil(seed: int, joined: Joined, x: int, y: int) -> str:
    shaded = not joined(x, y - 2) or not joined(x - 2, y)
    return "b" if shaded or grain(x, y, seed) == 0 else "d" if grain(x // 2, y, seed) == 1 else "c"


def moss(joined: Joined, x: int, y: int) -> str:
    """Thins out towards its edge."""
    return "hiiiiijj"[grain(x, y, 1) % 8] if 5 * shore(joined, x, y) > grain(x, y) else "."


def water(ripples: list[tuple[int, int]], joined: Joined, x: int, y: int) -> str:
    inward = shore(joined, x, y)
    if inward < 5:
        return "cbpon"[max(inward, 0)]
    ripple = any(y == down - (across < x < across + 3) and across <= x <= across + 3 for across, down in ripples)
    return "o" if ripple else "n"


def path(joined: Joined, x: int, y: int) -> str:
    inward = shore(joined, x, y)
    if inward < 2:
        return "st"[max(inward, 0)]
    pebbles = {(4, 4), (5, 4), (11, 7), (7, 11), (8, 11), (13, 13)}
    return "e" if (x, y) in pebbles else "t" if (x, y - 1) in pebbles else "u"


def open_water(ripples: list[tuple[int, int]], joined: Joined, x: int, y: int) -> str:
    """Its bank is sand, where a pool's is floor."""
    return water(ripples, joined, x, y).translate(str.maketrans("cb", "fd"))


def turf(grass: Layer) -> Layer:
    """Tufts and pebbles in greys, to be tinted."""
    return [line.translate(str.maketrans("hijk", "xyzz")) for line in grass]


def bridge() -> Layer:
    planks = ["." + ("s" if y % 3 == 0 else "u") * (SIDE - 2) + "." for y in range(1, SIDE - 1)]
    return ["q" * SIDE, *(line.replace(".", "q") for line in planks), "q" * SIDE]


def tinted_and_rest(sprite: Layer) -> list[Layer]:
    """Its greys, and what goes under them."""
    return [[re.sub(others, ".", line) for line in sprite] for others in ("[^v-z]", "[v-z]")]


def autotile(terrain: Terrain, masks: Iterable[int]) -> list[Layer]:
    def tile(mask: int) -> Layer:
        cells = {(0, 0)} | {step for bit, step in enumerate(STEPS) if mask >> bit & 1}

        def joined(x: int, y: int) -> bool:
            return (x // SIDE, y // SIDE) in cells

        return ["".join(terrain(joined, x, y) for x in range(SIDE)) for y in range(SIDE)]

    return [tile(mask) for mask in masks]


def edges(terrain: Terrain) -> list[Layer]:
    return autotile(terrain, (sum((case >> side & 1) << 2 * side for side in range(4)) for case in range(16)))


def blob(terrain: Terrain) -> list[Layer]:
    def has_lone_corner(mask: int) -> bool:
        return any(mask >> bit & 1 and not mask >> bit - 1 & mask >> (bit + 1) % 8 & 1 for bit in (1, 3, 5, 7))

    return autotile(terrain, (mask for mask in range(256) if not has_lone_corner(mask)))


def sheet(groups: list[tuple[str, list[Layer]]]) -> Layer:
    """Each group starts a row."""
    tiles: list[Layer] = []
    for name, group in groups:
        print(f"{name} {len(tiles)}..{len(tiles) + len(group) - 1}")
        tiles += group + [["." * SIDE] * SIDE] * (-len(group) % COLUMNS)
    rows = [tiles[start : start + COLUMNS] for start in range(0, len(tiles), COLUMNS)]
    return ["".join(lines) for row in rows for lines in zip(*row, strict=True)]


if __name__ == "__main__":
    GROUPS = [
        ("grass, fixtures, figures and things", GRASS + FIXTURES + FIGURES + THINGS),
        *(("floor", edges(partial(floor, stones))) for stones in FLAGSTONES),
        ("slab", edges(slab)),
        *(("wall", blob(partial(wall, face))) for face in FACES),
        *(("water", blob(partial(water, ripples))) for ripples in ([(6, 8)], [(2, 4), (9, 12)])),
        ("path", blob(path)),
        ("denizens", DENIZENS),
        ("earth", blob(earth)),
        *(("soil", edges(partial(soil, seed))) for seed in range(2)),
        ("moss", blob(moss)),
        *(("sea", blob(partial(open_water, ripples))) for ripples in ([], [(5, 7)])),
        ("turf, outdoors and a bridge", [*map(turf, GRASS[:2]), *OUTDOORS, bridge()]),
        ("coloured things", [part for sprite in LOCKS + WIRED for part in tinted_and_rest(sprite)]),
        ("optics and furniture", OPTICS + FURNITURE),
    ]
    (Path(__file__).parent / "art/stone.png").write_bytes(png([sheet(GROUPS)], COLORS))
