"""A college on five storeys: rooms along a corridor, with a narrow stair at one end and a wide one at the other."""
from collections.abc import Sequence

from drafting import Plan
from furnishings import DESK, PUPIL_DESK, TABLE

LENGTH, DEPTH = 42, 17
CORRIDOR_SOUTH, CORRIDOR_NORTH = 7, 9.6
# The walls that part the stairwells and the lift from the rooms.
WEST_STAIR, LIFT, MAIN_STAIR = 2.8, 35.2, 37.8
FIRST_TREAD = LIFT_BACK = 12.2
LOBBY = 30

Room = tuple[float, str]
"""Where its east wall stands, and its name."""


def furnish(plan: Plan, name: str, left: float, right: float, y: float) -> None:
    middle = (left + right) / 2
    if name.startswith(("Classroom", "Seminar", "Lecture")):
        columns = [left + 2.8 + 1.5 * i for i in range(int((right - left - 2.2) / 1.5))]
        plan.furniture("PUPIL-DESK", PUPIL_DESK, [(x, y + row) for x in columns for row in (-1.5, 0, 1.5)], 90)
    elif name.startswith(("Office", "Tutors")):
        plan.furniture("DESK", DESK, [(middle, y)])
    elif name.startswith(("Library", "Canteen", "Workshop", "Studio", "Staff")):
        count = int((right - left) / 4)
        plan.furniture("TABLE", TABLE, [(middle + 4 * (i - (count - 1) / 2), y) for i in range(count)])


def rooms(plan: Plan, row: Sequence[Room], north: bool, windows: bool = True) -> None:
    """A row of rooms from the west. Their doors open into them, and a long room has two."""
    left, wall, facade = (WEST_STAIR, CORRIDOR_NORTH, DEPTH) if north else (0, CORRIDOR_SOUTH, 0)
    inwards = 1 if north else -1
    plan.wall(0.2, (left, wall), (row[-1][0], wall))
    for right, name in row:
        plan.wall(0.2, (right, wall), (right, facade))
        for x in (left + 1.1, right - 1.1) if right - left > 10 else (left + 1.1,):
            plan.door((x, wall), 0 if north else 180, 1.0, 0.2)
        bays = max(1, int((right - left) / 3.5))
        for bay in range(bays if windows else 0):
            plan.window((left + (bay + 0.5) * (right - left) / bays, facade), 0, 1.8)
        plan.text(name, ((left + right) / 2, wall + 1.6 * inwards))
        furnish(plan, name, left, right, facade - 2.7 * inwards)
        left = right


def stairwell(plan: Plan, name: str, left: float, right: float, door: float, inwards: bool) -> None:
    """Its door opens in the direction of escape, which on the ground floor may be out of it."""
    plan.wall(0.3, (left, DEPTH), (left, CORRIDOR_NORTH), (right, CORRIDOR_NORTH), (right, DEPTH))
    plan.door(((left + right) / 2, CORRIDOR_NORTH), 0 if inwards else 180, door, 0.3)
    plan.stair((right - 0.15, FIRST_TREAD), 90, right - left - 0.3, treads=10)
    plan.text(name, ((left + right) / 2, FIRST_TREAD - 0.7), scale=0.7)


def storey(title: str, is_ground: bool = False) -> Plan:
    """What every storey has: the outer wall, the main stair and the lift."""
    plan = Plan("R2018", 0.001, text_height=0.32)
    plan.wall(0.3, (0, 0), (LENGTH, 0), (LENGTH, DEPTH), (0, DEPTH), (0, 0))
    stairwell(plan, "Main stair", MAIN_STAIR, LENGTH, 2.4, inwards=not is_ground)
    plan.wall(0.2, (LIFT, DEPTH), (LIFT, CORRIDOR_NORTH), (MAIN_STAIR, CORRIDOR_NORTH), (MAIN_STAIR, DEPTH))
    plan.wall(0.2, (LIFT, LIFT_BACK), (MAIN_STAIR, LIFT_BACK))
    # The space behind the lift belongs to the room beside it.
    plan.gap((LIFT, (LIFT_BACK + 0.1 + DEPTH - 0.15) / 2), 90, DEPTH - LIFT_BACK - 0.25)
    plan.gap(((LIFT + MAIN_STAIR) / 2, CORRIDOR_NORTH), 0, 1.1)
    plan.rectangle("I-FURN", LIFT + 0.4, CORRIDOR_NORTH + 0.3, 1.8, 1.9)
    plan.text("Lift", ((LIFT + MAIN_STAIR) / 2, 10.9))
    plan.text("Corridor", (16, (CORRIDOR_SOUTH + CORRIDOR_NORTH) / 2))
    plan.text(title, (LENGTH / 2, -2.5), "A-ANNO-TTLB", scale=2)
    return plan


def basement() -> None:
    plan = storey("Basement")
    rooms(plan, [(12, "Workshop"), (21, "Studio"), (30, "Archive"), (LENGTH, "Plant")], north=False, windows=False)
    rooms(plan, [(11, "Music room"), (19, "Changing"), (27, "Lockers"), (LIFT, "Store")], north=True, windows=False)
    plan.wall(0.2, (0, CORRIDOR_NORTH), (WEST_STAIR, CORRIDOR_NORTH), (WEST_STAIR, DEPTH))
    plan.door((WEST_STAIR / 2, CORRIDOR_NORTH), 0, 1.0, 0.2)
    plan.text("Meters", (WEST_STAIR / 2, 11.2))
    plan.save("college/basement.dxf")


def ground() -> None:
    plan = storey("Ground floor", is_ground=True)
    stairwell(plan, "West stair", 0, WEST_STAIR, 1.2, inwards=True)
    rooms(plan, [(17, "Canteen"), (25, "Staff room"), (LOBBY, "Office")], north=False)
    rooms(plan, [(9, "Kitchen"), (27, "Library"), (31, "WC"), (LIFT, "WC")], north=True)
    plan.text("Lobby", (36, 4.5), scale=1.3)
    plan.window((LENGTH, 3.5), 90, 4)
    plan.exit("Entrance", (36, 0), 180, 2.4)
    plan.exit("Street", (0, 10.9), 90, 1.2)
    plan.exit("Garden", (0, 8.3), 90, 1.2)
    plan.save("college/ground.dxf")


def upper(name: str, title: str, south: Sequence[Room], north: Sequence[Room]) -> None:
    plan = storey(title)
    stairwell(plan, "West stair", 0, WEST_STAIR, 1.2, inwards=True)
    rooms(plan, south, north=False)
    rooms(plan, [*north, (31, "WC"), (LIFT, "WC")], north=True)
    for x in (0, LENGTH):
        plan.window((x, 8.3), 90, 1.6)
    plan.save(f"college/{name}.dxf")


def college() -> None:
    basement()
    ground()
    upper(
        "typical",
        "Typical floor",
        south=[(8.4 * (i + 1), f"Classroom {letter}") for i, letter in enumerate("ABCDE")],
        north=[(11, "Classroom F"), (19, "Classroom G"), (27, "Tutors")],
    )
    upper(
        "top",
        "Third floor",
        south=[(15, "Lecture room"), (24, "Seminar 1"), (33, "Seminar 2"), (37.5, "Office 1"), (LENGTH, "Office 2")],
        north=[(15, "Studio"), (21, "Office 3"), (27, "Office 4")],
    )
