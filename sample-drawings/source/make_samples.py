#!/usr/bin/python3
"""Writes the sample drawings, each in another DXF version and unit. It needs ezdxf and shapely."""
import math

from college import college
from drafting import Plan
from furnishings import DESK, PUPIL_DESK, TABLE


def office() -> None:
    x: float
    y: float
    plan = Plan("R2018", 0.001)
    plan.wall(0.3, (0, 0), (42, 0), (42, 24), (27, 24), (27, 15), (0, 15), (0, 0))
    plan.wall(0.12, (0, 6), (27, 6), (27, 0))
    plan.wall(0.12, (0, 8.5), (27, 8.5), (27, 15))
    for x, number in zip(range(0, 18, 3), range(101, 107)):
        plan.wall(0.12, (x + 3, 0), (x + 3, 6))
        plan.door((x + 2.2, 6), 180)
        plan.window((x + 1.5, 0), 0, 1.6)
        plan.text(f"Office {number}", (x + 1.5, 3.9), scale=0.9)
        plan.furniture("DESK", DESK, [(x + 1.5, 1.7)], 180)
    plan.door((19.2, 6), 180)
    plan.door((25.8, 6), 180)
    plan.text("Training", (22.5, 4.4))
    plan.furniture("TABLE", TABLE, [(20.4, 2.3), (24.6, 2.3)])
    for x in (20.3, 24.7):
        plan.window((x, 0), 0, 2.6)

    plan.wall(0.2, (3.5, 8.5), (3.5, 15))
    plan.exit("Stair", (2.5, 8.5), 0, 1.0, 0.12)
    plan.stair((3.35, 10.6), 90, 3.15)
    for left, right, name in (
        (3.5, 7, "WC"),
        (7, 10.5, "WC"),
        (10.5, 16, "Meeting 1"),
        (16, 21.5, "Meeting 2"),
        (21.5, 27, "Kitchen"),
    ):
        plan.wall(0.12, (right, 8.5), (right, 15))
        plan.door((left + 1, 8.5), 0)
        plan.window(((left + right) / 2, 15), 0, (right - left) / 2)
        plan.text(name, ((left + right) / 2, 10.3))
    plan.furniture("TABLE", TABLE, [(13.25, 12.6), (18.75, 12.6), (24.25, 12.6)])

    plan.wall(0.12, (27, 19), (42, 19))
    plan.wall(0.12, (34.5, 19), (34.5, 24))
    for x, name in ((30.75, "Director"), (38.25, "Board room")):
        plan.door((x + 2.5, 19), 0)
        plan.window((x, 24), 0, 4)
        plan.text(name, (x - 1.2, 19.9))
        plan.furniture("TABLE", TABLE, [(x, 22)])
    for y in (6, 12.5):
        plan.column(32, y)
        plan.column(37, y)
    for y in (2.5, 7, 11.5):
        plan.window((42, y), 90, 3)
    plan.window((38, 0), 0, 5)
    for degrees, shift in ((0, -0.8), (180, 0.8)):
        plan.furniture("DESK", DESK, [(x, y + shift) for x in (33.7, 35.3, 38.8, 40.4) for y in (3.4, 9.3)], degrees)
        plan.furniture("DESK", DESK, [(x, 15.3 + shift) for x in (29.5, 31.1, 33.7, 35.3)], degrees)
    plan.text("Open office", (36, 13.4))
    plan.text("Reception", (29.7, 3.6))
    plan.exit("Main", (30, 0), 180, 2.0)
    plan.exit("East", (42, 16.5), 270, 1.0)
    plan.save("office.dxf")


def school() -> None:
    plan = Plan("R2010", 1, text_height=0.36)
    plan.wall(0.3, (0, 0), (56, 0), (56, 34), (38, 34), (38, 19), (0, 19), (0, 0))
    plan.wall(0.2, (0, 8), (45, 8), (45, 0))
    plan.wall(0.2, (0, 11), (38, 11), (38, 19))
    for row, (wall, facade, degrees, count, width) in enumerate(((8, 0, 180, 5, 9), (11, 19, 0, 4, 9.5))):
        for i in range(count):
            left = i * width
            plan.wall(0.2, (left + width, wall), (left + width, facade))
            plan.door((left + 1.2, wall), degrees, 1.0, 0.2)
            plan.text(f"Class {row + 1}{'ABCDE'[i]}", (left + width / 2, wall + (1 if row else -1)))
            south = min(wall, facade)
            desks = [(left + x, south + y + 0.6 * row) for x in (3.2, 4.7, 6.2, 7.7) for y in (1.7, 3.7, 5.7)]
            plan.furniture("PUPIL-DESK", PUPIL_DESK, desks, 90)
            for x in (0.25, 0.75):
                plan.window((left + x * width, facade), 0, 3)
    plan.wall(0.2, (38, 19), (56, 19))
    for x in (40.5, 47.5):
        plan.door((x, 19), 180, 1.6, 0.2)
    plan.text("Gymnasium", (47, 28))
    plan.rectangle("I-FURN", 40, 21.5, 14, 10.5)
    for x in (42, 47, 52):
        plan.window((x, 34), 0, 3.5)
    plan.wall(0.2, (50, 19), (50, 11), (56, 11))
    plan.door((50, 12.5), 270, 1.0, 0.2)
    plan.window((56, 15), 90, 4)
    plan.window((56, 5.5), 90, 6)
    plan.text("Staff room", (53, 17.8))
    plan.furniture("TABLE", TABLE, [(53.2, 15)])
    plan.text("Assembly", (44, 14.5))
    plan.text("Foyer", (50.5, 5))
    for x, y in ((42, 12), (46.5, 12), (50.5, 8)):
        plan.column(x, y)
    plan.exit("Main", (50.5, 0), 180, 2.4)
    plan.exit("West", (0, 9.5), 90, 1.6)
    plan.exit("Playground", (38, 26), 90, 1.6)
    plan.save("school.dxf")


def hall() -> None:
    y: float
    plan = Plan("R2000", 0.01, text_height=0.34)
    plan.wall(0.4, (0, 0), (40, 0), (40, 26), (0, 26), (0, 0))
    plan.wall(0.25, (8, 0), (8, 26))
    for y, name, label in ((6, "Cloakroom", 3), (20, "Bar", 23)):
        plan.wall(0.12, (0, y), (8, y))
        plan.door((5.5, y), 180 if y < 13 else 0, 1.6)
        plan.window((0, label), 90, 3, 0.4)
        plan.text(name, (3.5, label))
    for y in (8.5, 17.5):
        plan.door((8, y), 90, 2.0, 0.25)
        plan.window((0, y), 90, 2.4, 0.4)
    plan.text("Foyer", (4, 13))
    plan.text("Hall", (10.5, 13), scale=1.4)
    plan.text("Stage", (37, 13))
    plan.rectangle("I-FURN", 34, 6, 5.8, 14)
    for x in (14, 20, 26, 32):
        plan.column(x, 3.5, 0.5)
        plan.column(x, 22.5, 0.5)
    seats = [(0, 0.55 * i, 0.45, 0.55 * i + 0.48) for i in range(12)]
    plan.furniture("SEAT-ROW", seats, [(13 + row, y) for row in range(18) for y in (5.4, 14.1)])
    for x in (17, 23):
        plan.window((x, 0), 0, 3, 0.4)
        plan.window((x + 12, 26), 0, 3, 0.4)
    plan.exit("Entrance", (0, 13), 90, 3.0, 0.4)
    plan.exit("South", (29, 0), 180, 2.0, 0.4)
    plan.exit("North", (17, 26), 0, 2.0, 0.4)
    plan.exit("Stage", (40, 23), 270, 1.0, 0.4)
    plan.save("hall.dxf")


def cabin() -> None:
    plan = Plan("R12", 0.0254, text_height=0.14)
    half, length = 1.87, 29.5
    nose = [(-3.4 * math.sin(t), half * math.cos(t)) for t in (math.pi * i / 16 for i in range(17))]
    plan.wall(0.1, *nose, (length, -half), (length + 1.6, -1.2), (length + 1.6, 1.2), (length, half), nose[0])
    plan.wall(0.06, (0, -half), (0, half))
    plan.door((0, 0), 90, 0.6, 0.06)
    plan.text("Flight deck", (-1.7, 0))
    plan.text("Galley", (length + 0.7, 0))
    for side in (1, -1):
        for x in (2.2, length - 2.6):
            plan.wall(0.06, (x, side * half), (x, side * 0.36))
        plan.wall(0.06, (length - 2.6, side * 0.36), (length - 1.3, side * 0.36), (length - 1.3, side * half))
        plan.door((length - 1.95, side * 0.36), 0 if side > 0 else 180, 0.6, 0.06)
        plan.text("WC", (length - 1.95, side * 1.4))
        for name, x, width in (("1", 1.1, 0.85), ("2", 13.25, 0.5), ("3", length - 0.65, 0.85)):
            plan.gap((x, side * half), 0, width)
            plan.tag(("R" if side > 0 else "L") + name, (x, side * half), 0, width)
        for row in range(29):
            back = 3.3 + 0.8 * row + (0.35 if row > 11 else 0) + (0.45 if row > 12 else 0) - 0.02 * max(0, row - 12)
            if 3 < back < length - 2.8:
                plan.rectangle("I-SEAT-BACK", back, 0.33 if side > 0 else -1.8, 0.08, 1.47)
                seats = [(-0.42, 0.49 * i + 0.02, 0, 0.49 * i + 0.47) for i in range(3)]
                plan.furniture("SEATS", seats, [(back, 0.33 if side > 0 else -1.8)])
    plan.save("cabin.dxf")


def exit_block() -> None:
    plan = Plan("R2000", 0.001, text_height=0.09)
    plan.wall(0.3, (-2, 0), (2, 0))
    plan.exit("Main", (0, 0), 180, 0.9)
    notes = [
        "Copy the EXIT block into each exit of your drawing.",
        "Put it in the middle of the opening, with its line along the wall.",
        "ID names the exit. Leave WIDTH empty to have the opening measured.",
    ]
    for row, note in enumerate(notes):
        plan.text(note, (0, 1.1 - 0.2 * row), "A-ANNO-TTLB")
    plan.save("../docs/exit-block.dxf")


if __name__ == "__main__":
    for sample in (office, school, hall, cabin, exit_block, college):
        sample()
