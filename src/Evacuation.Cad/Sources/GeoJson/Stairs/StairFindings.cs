using Evacuation.Cad.Problems;
using Evacuation.Cad.Sources.Models;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>Says which stairs of a file of elements are not used, and what was assumed of the others.</summary>
internal static class StairFindings
{
    /// <param name="run">A stair from one storey to the next.</param>
    /// <param name="rise">The height between those.</param>
    /// <param name="file">Its file.</param>
    /// <param name="log">That of its lower storey.</param>
    public static void ReportUsed(FittedRun run, double rise, ElementsFile file, FindingLog log)
    {
        string stair = run.Ascent.Feature.Title;
        Vec2 foot = file.World(run.Foot!.Step.Middle);
        double riser = Rounded.ToMillimetre(rise / run.Ascent.Risers);
        if (run.Ascent.GivenWidth is not null)
        {
            log.Note(
                FindingCodes.StairAssumed,
                $"Stair '{stair}' is given as a line, so its risers were taken as about {WalkingLine.Riser} m high.",
                foot
            );
        }
        else if (riser > Climb.SteepestRiser)
        {
            log.Warn(
                FindingCodes.StairAssumed,
                $"Stair '{stair}' has risers of {riser} m. It was planned as if they were 0.178 m high, and is slower.",
                foot
            );
        }
    }

    public static void ReportUnused(FittedRun run, ElementsFile file, FindingLog log)
    {
        string stair = run.Ascent.Feature.Title;
        Vec2 place = file.World(run.Ascent.Treads[0].Middle);
        if (run.IsMereSteps)
        {
            log.Note(
                FindingCodes.StairLeadsNowhere,
                $"These steps of '{stair}' join no storeys, and are no way from one to another.",
                place
            );
            return;
        }

        log.Warn(
            FindingCodes.StairLeadsNowhere,
            $"Stair '{stair}' takes nobody to another storey, since {Why(run)}. Nobody walks over it.",
            place
        );
    }

    private static Phrase Why(FittedRun run)
    {
        if (run.Foot is null)
            return NoFloorAt("lowest", run.Ascent.Low);
        if (run.Head is null)
            return NoFloorAt("highest", run.Ascent.High);
        return $"there is a wall across it, or another stair in its place";

        static Phrase NoFloorAt(string end, double height) =>
            $"its {end} tread, at {height:0.##} m, has a wall before it or no indoor floor within {Heights.Riser} m "
            + $"of its height";
    }
}
