"""Runs this folder's floor in JuPedSim 1.3, by the plan and by the nearest exits, and prints the times beside evac's.

usage: python run.py [SEED...]

It uses the collision-free speed model with its default parameters, at the plan's walking speed.
"""
import csv
import json
import math
import statistics
import sys
from concurrent.futures import ProcessPoolExecutor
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


def waypoint(door: Row, side: str) -> tuple[Point, float]:
    """The point before a door, and how near to it people must come."""
    x1, y1, x2, y2 = (float(door[key]) for key in ("x1", "y1", "x2", "y2"))
    width = math.dist((x1, y1), (x2, y2))
    left = (BEFORE_DOOR if side == "L" else -BEFORE_DOOR) / width
    return ((x1 + x2) / 2 - left * (y2 - y1), (y1 + y2) / 2 + left * (x2 - x1)), width / 2 + DOOR_REACH


class Crowd:
    """People on their routes. A step of a route, such as 7L, is a row of doors.csv and the side to come from."""

    def __init__(self, area: shapely.Polygon) -> None:
        self.simulation = jps.Simulation(model=jps.CollisionFreeSpeedModel(), geometry=area)
        self.doors = table("doors.csv")
        self.goals = {row["exit"]: shapely.from_wkt(row["goal"]).convex_hull for row in table("exits.csv")}
        self.stages: dict[str, int] = {}
        self.journeys: dict[str, int] = {}
        self.following: dict[tuple[int, int], int] = {}
        self.neighbours: list[tuple[int, Point, float]] = []
        self.places: dict[int, Point] = {}

    def add(self, start: Point, route: str, speed: float) -> None:
        self.simulation.add_agent(jps.CollisionFreeSpeedModelAgentParameters(
            position=start, desired_speed=speed, radius=RADIUS,
            journey_id=self.journey(route), stage_id=self.stage(route.split()[0])))

    def journey(self, route: str) -> int:
        if route not in self.journeys:
            stages = list(dict.fromkeys(map(self.stage, route.split())))
            journey = jps.JourneyDescription(stages)
            for stage, following in zip(stages, stages[1:]):
                journey.set_transition_for_stage(stage, jps.Transition.create_fixed_transition(following))
            number = self.journeys[route] = self.simulation.add_journey(journey)
            self.following.update({(number, stage): following for stage, following in zip(stages, stages[1:])})
        return self.journeys[route]

    def stage(self, step: str) -> int:
        if step not in self.stages:
            door, side = self.doors[int(step[:-1]) - 1], step[-1]
            if door["kind"] == "exit":
                self.stages[step] = self.simulation.add_exit_stage(self.goals[door["door"]])
            else:
                self.stages[step] = self.simulation.add_waypoint_stage(*waypoint(door, side))
                beside = [other for other in self.doors if other is not door and other["bank"] == door["bank"]]
                self.neighbours += [(self.stages[step], *waypoint(other, side)) for other in beside]
        return self.stages[step]

    def pass_banks(self) -> None:
        """Whoever is pushed through the door beside their own goes on, and does not turn back against the crowd."""
        for stage, place, reach in self.neighbours:
            for agent in map(self.simulation.agent, self.simulation.agents_in_range(place, reach)):
                if agent.stage_id == stage:
                    following = self.following[agent.journey_id, stage]
                    self.simulation.switch_agent_journey(agent.id, agent.journey_id, following)

    def release_jams(self) -> int:
        """Slims those who stand still with nobody near them moving, and returns how many."""
        now = {agent.id: agent.position for agent in self.simulation.agents()}
        still = {one for one in now if math.dist(now[one], self.places.get(one, (math.inf, 0))) < JAM_METRES}
        jammed = {one for one in still if still.issuperset(self.simulation.agents_in_range(now[one], JAM_NEIGHBOURS))}
        for agent in self.simulation.agents():
            agent.model.radius = SLIM_RADIUS if agent.id in jammed else RADIUS
        self.places = now
        return len(jammed)


def run(area: shapely.Polygon, people: list[Row], routing: str, speed: float, limit: float) -> tuple[float, int]:
    """When the last has left one area that hangs together, or infinity; and how often somebody was released."""
    inside = area.difference(shapely.union_all([shapely.from_wkt(row["ground"]) for row in table("exits.csv")]))
    shapely.prepare(inside)
    crowd = Crowd(area)
    for person in people:
        if shapely.contains_xy(area, *start_of(person)):
            crowd.add(start_of(person), person[routing], speed)

    simulation, released = crowd.simulation, 0
    while any(shapely.contains_xy(inside, *agent.position) for agent in simulation.agents()):
        if simulation.elapsed_time() > limit:
            return math.inf, released
        if simulation.iteration_count() % round(JAM_SECONDS / simulation.delta_time()) == 0:
            released += crowd.release_jams()
        crowd.pass_banks()
        simulation.iterate(LOOK_STEPS)
    return simulation.elapsed_time(), released


def report(routing: str, ours: float, runs_by_seed: list[list[tuple[float, int]]]) -> None:
    times = [max(seconds for seconds, _ in runs) for runs in runs_by_seed]
    released = sum(count for runs in runs_by_seed for _, count in runs)
    each = ", ".join(f"{seconds:.1f}" if math.isfinite(seconds) else "stuck" for seconds in times)
    mean = statistics.fmean([seconds for seconds in times if math.isfinite(seconds)] or [math.nan])
    print(f"{routing:8} evac {ours:.1f} s, JuPedSim {mean:.1f} s ({each}), {mean / ours - 1:+.0%}, {released} released")


def main() -> None:
    scenario = json.loads((FOLDER / "scenario.json").read_text(encoding="utf-8"))
    areas = shapely.from_wkt((FOLDER / "walkable.wkt").read_text(encoding="utf-8")).geoms
    everyone = table("people.csv")
    seeds = sys.argv[1:] or sorted({person["seed"] for person in everyone})
    crowds = [[person for person in everyone if person["seed"] == seed] for seed in seeds]
    if not all(crowds):
        sys.exit(f"people.csv has nobody for one of the seeds {', '.join(seeds)}.")

    print(f"{scenario['name']}: {min(map(len, crowds))} of {scenario['people']:.0f} people are placed.", flush=True)
    speed, times = scenario["speed_m_per_s"], scenario["seconds"]
    with ProcessPoolExecutor() as pool:
        jobs = {
            routing: [[pool.submit(run, area, crowd, routing, speed, GIVE_UP * ours) for area in areas]
                      for crowd in crowds]
            for routing, ours in times.items()
        }
        for routing, by_seed in jobs.items():
            report(routing, times[routing], [[job.result() for job in of_seed] for of_seed in by_seed])


if __name__ == "__main__":
    main()
