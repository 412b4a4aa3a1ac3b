using System.Globalization;
using Evacuation.Engine;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>A text grid in the Grids folder, and the fewest steps that the reference annealer reached on it.</summary>
internal sealed record Building(string Name, string Path, Floor Floor, int AnnealerBest)
{
    /// <summary>The named buildings, or all if there are no names, smallest first.</summary>
    public static IEnumerable<Building> Named(string[] names)
    {
        string folder = System.IO.Path.Combine(AppContext.BaseDirectory, "Grids");
        string table = System.IO.Path.Combine(folder, "annealer-best.tsv");
        foreach (string line in File.ReadLines(table).Skip(1))
        {
            string[] fields = line.Split('\t');
            string name = fields[0];
            if (names.Length > 0 && !names.Contains(name))
                continue;
            string path = System.IO.Path.Combine(folder, name + ".txt");
            var floor = TextGrid.Parse(File.ReadAllText(path)).Floor;
            yield return new Building(name, path, floor, int.Parse(fields[1], CultureInfo.InvariantCulture));
        }
    }

    /// <summary>The plan's total walk over the shortest possible, counting the step out of the door.</summary>
    public static double WalkRatio(ConfluentPlan plan)
    {
        long walk = PlanReplay.Of(plan.Floor, plan.Next).Walk + plan.Floor.CellCount;
        double shortest = plan.Floor.LaneDistance.Sum(distance => distance + 1.0);
        return walk / shortest;
    }
}
