using System.Globalization;
using Evacuation.Engine;

namespace Evacuation.Benchmarks.Confluent;

/// <summary>A text grid in the Grids folder, and the fewest steps that the reference annealer has reached on it.</summary>
internal sealed record Building(string Name, string Path, Floor Floor, int AnnealerBest)
{
    /// <summary>The named buildings, or all if there are no names, smallest first.</summary>
    public static IEnumerable<Building> Named(string[] names)
    {
        string folder = System.IO.Path.Combine(AppContext.BaseDirectory, "Grids");
        return from line in File.ReadLines(System.IO.Path.Combine(folder, "annealer-best.tsv")).Skip(1)
            let fields = line.Split('\t')
            where names.Length == 0 || names.Contains(fields[0])
            let path = System.IO.Path.Combine(folder, fields[0] + ".txt")
            select new Building(
                fields[0],
                path,
                TextGrid.Parse(File.ReadAllText(path)).Floor,
                int.Parse(fields[1], CultureInfo.InvariantCulture)
            );
    }

    /// <summary>The plan's total walk over the shortest possible, counting the step out of the door.</summary>
    public static double WalkRatio(ConfluentPlan plan) =>
        (PlanReplay.Of(plan.Floor, plan.Next).Walk + plan.Floor.CellCount)
        / plan.Floor.LaneDistance.Sum(distance => distance + 1.0);
}
