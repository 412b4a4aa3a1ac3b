using Evacuation.Cad.Assessment;

namespace Evacuation.Cad.Export;

/// <summary>The tables of a plan. Scripts depend on the columns, so new ones go at the end.</summary>
internal static class PlanTables
{
    public static void WriteExits(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(
            stream,
            [
                "exit",
                "x",
                "y",
                "width_m",
                "lanes",
                "cells",
                "area_m2",
                "share",
                "steps",
                "longest_route_m",
                "nearest_cells",
                "nearest_steps",
                "people",
                "seconds",
            ],
            plan.Exits.Select(exit =>
                new object?[]
                {
                    exit.Id,
                    exit.Place.X,
                    exit.Place.Y,
                    Math.Round(exit.Width, 2),
                    exit.Lanes,
                    exit.Cells,
                    Math.Round(exit.Area, 2),
                    Math.Round(exit.Share, 4),
                    exit.Steps,
                    Math.Round(exit.LongestRoute, 1),
                    exit.NearestCells,
                    exit.NearestSteps,
                    Tenths(exit.People),
                    Tenths(exit.Seconds),
                }
            )
        );

    public static void WriteCells(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(stream, ["cell", "x", "y", "zone", "exit", "next", "distance_m"], CellRows(plan));

    /// <summary>How many people leave by each exit in each step of the schedule without fixed signs.</summary>
    public static void WriteFreeFlow(DrawingPlan plan, Stream stream) =>
        CsvTable.Write(
            stream,
            ["exit", "step", "leaving"],
            plan.Exits.SelectMany(exit =>
                exit.Site.FreeFlow!.ExitLoads[exit.Index]
                    .Select((leaving, step) => new object?[] { exit.Id, step + 1, leaving })
            )
        );

    public static double? Tenths(double? figure) => figure is { } known ? Math.Round(known, 1) : null;

    private static IEnumerable<object?[]> CellRows(DrawingPlan plan)
    {
        int first = 1;
        foreach (SitePlan site in plan.Sites)
        {
            for (int cell = 0; cell < site.Floor.CellCount; cell++)
            {
                DrawingPoint place = plan.Survey.Scale.Point(site.Site.Centre(cell));
                int next = site.Plan.Next[cell];
                yield return
                [
                    first + cell,
                    place.X,
                    place.Y,
                    site.Zones.NameOf(cell),
                    site.Site.Exits[site.ExitOf(cell)].Id,
                    next == Floor.None ? null : first + next,
                    Math.Round(site.Routes.Distance[cell], 1),
                ];
            }

            first += site.Floor.CellCount;
        }
    }
}
