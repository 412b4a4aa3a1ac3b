namespace Evacuation.Cad.Problems;

/// <summary>Collects the findings of one stage, turning places in metres into the drawing's coordinates.</summary>
internal sealed class FindingLog(DrawingScale scale)
{
    private const int MostOfOneKind = 5;

    private readonly List<Finding> findings = [];

    public DrawingScale Scale => scale;
    public IReadOnlyList<Finding> Findings => [.. findings];

    /// <summary>A log for findings that have no place, before the unit is known.</summary>
    public static FindingLog WithoutPlaces() => new(new DrawingScale(1));

    public void Note(string code, Phrase text, Vec2? place = null) => Add(code, Severity.Info, text, place, []);

    public void Warn(string code, Phrase text, Vec2? place = null) => Add(code, Severity.Warning, text, place, []);

    /// <summary>A note about some openings, placed at the first.</summary>
    public void NoteLines(string code, Phrase text, IReadOnlyList<Segment> lines) =>
        Add(code, Severity.Info, text, lines[0].Middle, lines);

    public void WarnOfLine(string code, Phrase text, Segment line) =>
        Add(code, Severity.Warning, text, line.Middle, [line]);

    /// <summary>A warning about several doors or points, placed at the first.</summary>
    public void WarnOfPlaces(string code, Phrase text, IReadOnlyList<Segment> places) =>
        Add(code, Severity.Warning, text, places[0].Middle, places is [{ Length: 0 }] ? [] : places);

    /// <summary>A finding about some floor, placed at the first of the places that it is in.</summary>
    public void AddArea(
        string code,
        Severity severity,
        Phrase text,
        IReadOnlyList<Vec2> places,
        double area,
        IReadOnlyList<Vec2[]> outlines
    )
    {
        List<Segment> points = places.Count > 1 ? [.. places.Select(Segment.OfPoint)] : [];
        findings.Add(
            new Finding(code, severity, text, scale.Point(places[0]))
            {
                Area = area,
                Outlines = outlines,
                Segments = points,
                Lines = [.. points.Select(scale.Line)],
            }
        );
    }

    /// <summary>
    /// Leaves the first few warnings of a kind as they are, and makes one of the rest, so that none is buried.
    /// </summary>
    public void Gather(string code, Phrase what)
    {
        List<Finding> rest =
        [
            .. findings
                .Where(finding => finding.Code == code && finding.Severity == Severity.Warning)
                .Skip(MostOfOneKind),
        ];
        if (rest.Count < 2)
            return;

        List<Segment> places = [.. rest.SelectMany(finding => finding.PlacesIn(scale))];
        findings[findings.IndexOf(rest[0])] = new Finding(
            code,
            Severity.Warning,
            $"At {places.Count} more places {what}",
            rest[0].Place
        )
        {
            Area = rest[0].Area is null ? null : rest.Sum(finding => finding.Area),
            Outlines = [.. rest.SelectMany(finding => finding.Outlines)],
            Segments = places,
            Lines = [.. places.Select(scale.Line)],
        };
        findings.RemoveAll(rest.ToHashSet().Contains);
    }

    /// <summary>A log that carries on from this one, now that the unit is known.</summary>
    public FindingLog At(DrawingScale known)
    {
        var log = new FindingLog(known);
        log.findings.AddRange(findings);
        return log;
    }

    private void Add(string code, Severity severity, Phrase text, Vec2? place, IReadOnlyList<Segment> lines)
    {
        DrawingPoint? point = place is { } metres ? scale.Point(metres) : null;
        findings.Add(
            new Finding(code, severity, text, point) { Segments = lines, Lines = [.. lines.Select(scale.Line)] }
        );
    }
}
