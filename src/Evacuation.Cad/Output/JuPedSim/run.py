"""Runs this folder's floor in JuPedSim 1.3, by the plan and by the nearest exits, and prints the times beside evac's.

usage: python run.py [SEED...]

It uses the collision-free speed model with its default parameters, at the plan's walking speed.
"""
import csv
import json
import math
import statistics
import sys
from pathlib import Path

import jupedsim as jps
import shapely

FOLDER = Path(__file__).parent
Row = dict[str, str]
Point = tuple[float, float]

LOOK_STEPS = 10  # Of 0.01 s, between two looks at who is still inside.
BEFORE_DOOR = 0.2  # People head for a point so many metres before a door, so that they come from the right side.
DOOR_REACH = 0.3  # Whoever is this near to it heads for the next.
GIVE_UP = 6  # Times the time that evac gives.

# People can wedge each other in a door for good. Whoever has not moved for a while is made slim until they are free.
JAM_SECONDS, JAM_METRES, JAM_NEIGHBOURS = 3, 0.1, 1.0
RADIUS, SLIM_RADIUS = 0.2, 0.1


def table(name: str) -> list[Row]:
    with open(FOLDER / name, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def start_of(person: Row) -> Point:
    return float(person["x"]), float(person["y"])


def add_stage(simulation: jps.Simulation, door: Row, side: str, exits: dict[str, Row]) -> int:
    if door["kind"] == "exit":
        return int(simulation.add_exit_stage(shapely.from_wkt(exits[door["door"]]["goal"]).convex_hull))
    x1, y1, x2, y2 = (float(door[key]) for key in ("x1", "y1", "x2", "y2"))
    width = math.dist((x1, y1), (x2, y2))
    left = (BEFORE_DOOR if side == "L" else -BEFORE_DOOR) / width
    before = ((x1 + x2) / 2 - left * (y2 - y1), (y1 + y2) / 2 + left * (x2 - x1))
    return int(simulation.add_waypoint_stage(before, width / 2 + DOOR_REACH))


def add_people(simulation: jps.Simulation, people: list[Row], routing: str, speed: float) -> None:
    doors, exits = table("doors.csv"), {row["exit"]: row for row in table("exits.csv")}
    stages: dict[str, int] = {}
    journeys: dict[str, tuple[int, int]] = {}
    for person in people:
        route = person[routing]
        if route not in journeys:
            for step in sorted(set(route.split()) - set(stages)):
                stages[step] = add_stage(simulation, doors[int(step[:-1]) - 1], step[-1], exits)
            own = list(dict.fromkeys(stages[step] for step in route.split()))
            journey = jps.JourneyDescription(own)
            for stage, following in zip(own, own[1:]):
                journey.set_transition_for_stage(stage, jps.Transition.create_fixed_transition(following))
            journeys[route] = simulation.add_journey(journey), own[0]
        journey_id, first = journeys[route]
        simulation.add_agent(jps.CollisionFreeSpeedModelAgentParameters(
            position=start_of(person), desired_speed=speed, radius=RADIUS, journey_id=journey_id, stage_id=first))


def release_jams(simulation: jps.Simulation, before: dict[int, Point]) -> int:
    """Slims those who stand still with nobody near them moving, and returns how many."""
    now = {agent.id: agent.position for agent in simulation.agents()}
    still = {one for one, place in now.items() if math.dist(place, before.get(one, (math.inf, 0))) < JAM_METRES}
    jammed = {one for one in still if still.issuperset(simulation.agents_in_range(now[one], JAM_NEIGHBOURS))}
    for agent in simulation.agents():
        agent.model.radius = SLIM_RADIUS if agent.id in jammed else RADIUS
    before.update(now)
    return len(jammed)


def run(area: shapely.Polygon, people: list[Row], routing: str, speed: float, limit: float) -> tuple[float, int]:
    """When the last has left one area that hangs together, or infinity; and how often somebody was released."""
    ground = shapely.union_all([shapely.from_wkt(row["ground"]) for row in table("exits.csv")])
    inside = area.difference(ground)
    shapely.prepare(inside)
    simulation = jps.Simulation(model=jps.CollisionFreeSpeedModel(), geometry=area)
    add_people(simulation, people, routing, speed)
    places: dict[int, Point] = {}
    released = 0
    while any(shapely.contains_xy(inside, *agent.position) for agent in simulation.agents()):
        if simulation.elapsed_time() > limit:
            return math.inf, released
        if simulation.iteration_count() % round(JAM_SECONDS / simulation.delta_time()) == 0:
            released += release_jams(simulation, places)
        simulation.iterate(LOOK_STEPS)
    return simulation.elapsed_time(), released


def main() -> None:
    scenario = json.loads((FOLDER / "scenario.json").read_text(encoding="utf-8"))
    areas = shapely.from_wkt((FOLDER / "walkable.wkt").read_text(encoding="utf-8")).geoms
    everyone = table("people.csv")
    seeds = sys.argv[1:] or sorted({person["seed"] for person in everyone})
    crowds = [[person for person in everyone if person["seed"] == seed] for seed in seeds]
    if not all(crowds):
        sys.exit(f"people.csv has nobody for one of the seeds {', '.join(seeds)}.")

    print(f"{scenario['name']}: {min(map(len, crowds))} of {scenario['people']:.0f} people are placed.")
    for routing, ours in scenario["seconds"].items():
        times, released = [], 0
        for crowd in crowds:
            parts = [(area, [one for one in crowd if shapely.contains_xy(area, *start_of(one))]) for area in areas]
            runs = [run(area, people, routing, scenario["speed_m_per_s"], GIVE_UP * ours) for area, people in parts]
            times.append(max(seconds for seconds, _ in runs))
            released += sum(count for _, count in runs)
        mean = statistics.fmean(times)
        each = ", ".join(f"{seconds:.1f}" if math.isfinite(seconds) else "stuck" for seconds in times)
        excess = f"{mean / ours - 1:+.0%}"
        print(f"{routing:8} evac {ours:.1f} s, JuPedSim {mean:.1f} s ({each}), {excess}, {released} released")


if __name__ == "__main__":
    main()
