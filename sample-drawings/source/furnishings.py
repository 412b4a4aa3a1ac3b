"""The furniture of the samples, as boxes round the point at which each piece is put. All is in metres."""

DESK = [(-0.8, 0, 0.8, 0.8), (-0.25, -0.55, 0.25, -0.1)]
PUPIL_DESK = [(-0.6, 0, 0.6, 0.5), (-0.5, -0.45, -0.1, -0.08), (0.1, -0.45, 0.5, -0.08)]
TABLE = [
    (-1.5, -0.55, 1.5, 0.55),
    *((x - 0.22, y - 0.22, x + 0.22, y + 0.22) for x in (-1, 0, 1) for y in (-0.9, 0.9)),
]
