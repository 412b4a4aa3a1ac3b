using Evacuation.Cad.Elements;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>What the texts and the marks of a plan say of its basins.</summary>
internal sealed class NamedPlaces
{
    /// <summary>
    /// An outline names a basin if it covers this share of it. A lift car leaves room round it in its shaft.
    /// </summary>
    private const double LeastCovered = 0.7;
    private const double LeastCoveredByLift = 0.45;

    // An opening is an entrance this near, in metres, to a text that says so, or to a line or an outline.
    private const double TextReach = 2.5;
    private const double MarkReach = 0.9;

    private readonly BasinMap map;
    private readonly Dictionary<Basin, PlaceKind> kinds = [];
    private readonly HashSet<Basin> withOtherNames = [];
    private readonly SegmentIndex entranceTexts;
    private readonly SegmentIndex entranceEdges;

    public NamedPlaces(PlanElements plan, BasinMap map)
    {
        this.map = map;
        var texts = new List<Vec2>();
        foreach (var same in plan.Labels.GroupBy(label => label.Text))
        {
            PlaceKind? kind = PlaceMark.KindOf(same.Key);
            if (kind == PlaceKind.Entrance)
            {
                texts.AddRange(same.Select(label => label.Place));
            }
            else
            {
                AddText(same.Key, kind, same.Select(label => map.AtPoint(label.Place)).OfType<Basin>());
            }
        }

        foreach (PlaceMark mark in plan.Marks.Where(mark => mark.IsOutline && mark.Kind != PlaceKind.Entrance))
        {
            if (!plan.ShutDoors.Any(door => IsWellInside(door.Line, mark.Points)))
                AddOutline(mark);
        }

        Entrances = [.. plan.Marks.Where(mark => mark.Kind == PlaceKind.Entrance)];
        entranceTexts = new SegmentIndex(texts.Select(Segment.OfPoint));
        entranceEdges = new SegmentIndex(Entrances.SelectMany(mark => Segment.Along(mark.Points, mark.IsOutline)));
    }

    /// <summary>The lines and outlines that mark entrances.</summary>
    public IReadOnlyList<PlaceMark> Entrances { get; }

    public PlaceKind? KindOf(Basin basin) => kinds.TryGetValue(basin, out PlaceKind kind) ? kind : null;

    /// <summary>Whether it holds a text that could be the name of a room.</summary>
    public bool HasRoomName(Basin basin) => withOtherNames.Contains(basin);

    public bool IsAtEntrance(Segment opening) =>
        entranceEdges.AnyWithin(opening.Middle, MarkReach) || entranceTexts.Near(opening, TextReach).Count > 0;

    /// <summary>
    /// An outline with doors inside it, such as that of a garden, runs round a building and names no room of it.
    /// </summary>
    private static bool IsWellInside(Segment door, Vec2[] outline) =>
        Hands.Both.All(hand => Rings.Contains(outline, new Axis(door).World(door.Length / 2, hand.Sign() * MarkReach)));

    private void AddText(string text, PlaceKind? kind, IEnumerable<Basin> basins)
    {
        if (kind is { } known)
        {
            foreach (Basin basin in basins)
                kinds.TryAdd(basin, known);
        }
        else if (PlaceMark.MayNameRoom(text))
        {
            withOtherNames.UnionWith(basins);
        }
    }

    private void AddOutline(PlaceMark outline)
    {
        double least = outline.Kind == PlaceKind.Lift ? LeastCoveredByLift : LeastCovered;
        IEnumerable<Basin> covered = map
            .Grid.Frame.Inside(Segment.Along(outline.Points, closed: true))
            .Select(map.At)
            .OfType<Basin>();
        foreach (var cells in covered.GroupBy(basin => basin))
        {
            if (cells.Count() >= least * cells.Key.Cells)
                kinds.TryAdd(cells.Key, outline.Kind);
        }
    }
}
