namespace Evacuation.Cad.Problems;

/// <summary>Collects the findings of one stage, turning places in metres into the drawing's coordinates.</summary>
internal sealed class FindingLog(DrawingScale scale)
{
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

    public void AddArea(
        string code,
        Severity severity,
        Phrase text,
        Vec2 place,
        double area,
        IReadOnlyList<Vec2[]> outlines
    ) => findings.Add(new Finding(code, severity, text, scale.Point(place)) { Area = area, Outlines = outlines });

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
