namespace Evacuation.Cad.Import;

/// <summary>All that was understood of a drawing. It exists for any readable file, floor plan or not.</summary>
internal sealed class Survey(DrawingSource source, PlanSettings settings)
{
    public DrawingSource Source { get; } = source;

    public PlanSettings Settings { get; } = settings;

    public LayerRoles Layers { get; } = new(settings);

    public FindingLog Log { get; } = new();

    public DrawingScale Scale => Log.Scale;

    public UnitChoice Unit { get; set; } = new(1, "nothing tells it");

    /// <summary>Everything visible in model space, in drawing units.</summary>
    public IReadOnlyList<Shape> Shapes { get; set; } = [];

    public IReadOnlyList<Placement> Placements { get; set; } = [];

    /// <summary>Every text and attribute with its place in metres: the names that rooms may go by.</summary>
    public IEnumerable<(string Text, Vec2 Place)> Labels =>
        Shapes
            .Where(shape => shape.Entity is TextEntity)
            .Select(shape =>
                (((TextEntity)shape.Entity).Text, Place: shape.Transform.Point(((TextEntity)shape.Entity).Anchor).Plan)
            )
            .Concat(
                Placements.SelectMany(
                    tag => tag.Insert.Attributes ?? [],
                    (tag, attribute) => (Text: attribute.Value, Place: tag.Position)
                )
            )
            .Select(label => (label.Text, label.Place * Unit.MetresPerUnit));

    public List<Site> Sites { get; } = [];

    /// <summary>Why the drawing cannot be planned as it stands, and what to do; null if it can. The first cause found is kept.</summary>
    public string? Problem
    {
        get;
        set => field ??= value;
    }

    /// <summary>The region to plan, in drawing units.</summary>
    public Box? Region =>
        Settings.Region is var (from, to) ? Box.Of([new Vec2(from.X, from.Y), new Vec2(to.X, to.Y)]) : null;

    /// <summary>Doors first, then bare gaps. Reports number them from 1 in this order.</summary>
    public IReadOnlyList<ExitCandidate> Candidates =>
        [.. Sites.SelectMany(site => site.Candidates).OrderBy(candidate => candidate.Kind)];
}
