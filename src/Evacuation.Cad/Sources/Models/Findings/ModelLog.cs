using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Collects the findings about one storey of a model, turning places into the project's coordinates.</summary>
/// <param name="origin">The model's.</param>
internal sealed class ModelLog(Vec2 origin)
{
    private readonly FindingLog log = new(new DrawingScale(1));

    public IReadOnlyList<Finding> Findings => log.Findings;

    public void Warn(string code, Phrase text, Vec2? place) => log.Warn(code, text, place + origin);

    /// <summary>Nothing is added if there are no lines.</summary>
    public void AddLines(string code, Severity severity, IReadOnlyList<Segment> lines, Phrase text)
    {
        List<Segment> moved = [.. lines.Select(line => line.Moved(origin))];
        if (moved.Count > 0 && severity == Severity.Warning)
            log.WarnOfPlaces(code, text, moved);
        else if (moved.Count > 0)
            log.NoteLines(code, text, moved);
    }

    /// <summary>
    /// A finding whose sentence starts with the sum of some areas. Nothing is added if there are none.
    /// </summary>
    public void AddAreas(string code, Severity severity, IEnumerable<Footprint> areas, Phrase rest)
    {
        List<Footprint> largestFirst = [.. areas.OrderByDescending(area => area.Area)];
        if (largestFirst.Count == 0)
            return;

        double total = largestFirst.Sum(area => area.Area);
        List<Vec2> places = largestFirst.ConvertAll(area => area.Inside + origin);
        List<Vec2[]> outlines = [.. largestFirst.SelectMany(area => area.Rings).Select(ring => ring.Moved(origin))];
        log.AddArea(code, severity, $"{total:0.#} m² {rest}", places, total, outlines);
    }
}
