using Evacuation.Cad.Model;
using Evacuation.Cad.Snapping;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Evacuation.Cad.Output;

/// <summary>A storey's walls and steps, and its silhouette. Each is in the file once for each scale.</summary>
internal sealed class FloorPicture(Storey storey, PdfDocument document, Typesetter type)
{
    // In millimetres.
    private const double OuterWall = 1.6;
    private const double Partition = 0.6;
    private const double ThinLine = 0.2;

    // In metres. Lines that are nearer to each other than a person is wide are the faces of one wall.
    private const double Hairline = 0.02;
    private const double WidestGapInWall = 0.36;
    private const double ThickestWall = 1.3;
    private const double Margin = 2;

    /// <summary>A wall is an outer one if the outdoors is this near on one side, in metres.</summary>
    private const double OutdoorsReach = 0.6;

    /// <summary>A model has no outdoors but all that is off its floor, so that must go on for so many metres.</summary>
    private const double LeastOutdoors = 1.5;

    private readonly Dictionary<double, XForm> walls = [];
    private readonly Box extent = storey.Extent.Grown(Margin);

    /// <summary>The convex ring round its indoor spaces.</summary>
    public Vec2[] Hull => field ??= Silhouette.Hull;

    private Footprint Silhouette =>
        field ??= Footprint
            .Within(CellOutlines.Rings(storey.Frame, [.. IndoorSpaces.SelectMany(space => space.Squares)]))
            .WithoutGaps(ThickestWall);

    private IEnumerable<Space> IndoorSpaces => storey.Spaces.All.Where(space => space.Kind != SpaceKind.Outdoors);

    private XForm Shadow => field ??= Filled(Silhouette, Inks.LightGrey);

    /// <summary>It reaches under the walls.</summary>
    private XForm Ground => field ??= Filled(Silhouette.Grown(storey.Frame.CellSize / 2), Inks.Indoors);

    /// <summary>The walls as solids, with the hollows that nobody can be in, other than a stair's well.</summary>
    private Footprint Solid => field ??= FindSolid();

    private IEnumerable<Barrier> Fabric => storey.Barriers.Where(barrier => Barrier.IsFabric(barrier.Kind));

    public void DrawWalls(Page page, Viewport view)
    {
        if (!walls.TryGetValue(view.Scale, out XForm? form))
            walls[view.Scale] = form = Form(view.MillimetresPerMetre, DrawWalls);
        Place(page, form, view, factor: 1);
    }

    public void DrawFloor(Page page, Viewport view) => Place(page, Ground, view, view.MillimetresPerMetre);

    public void DrawSilhouette(Page page, Viewport view) => Place(page, Shadow, view, view.MillimetresPerMetre);

    private void Place(Page page, XForm form, Viewport view, double factor) =>
        page.Place(form, view.OnPage(new Vec2(extent.MinX, extent.MaxY)), view.Turned(new Vec2(1, 0)), factor);

    private XForm Filled(Footprint area, XColor colour) =>
        Form(millimetresPerMetre: 1, (page, toForm) => page.Fill(area.Rings.Select(toForm), colour));

    private XForm Form(double millimetresPerMetre, Action<Page, Func<Vec2[], Vec2[]>> draw)
    {
        var form = new XForm(
            document,
            new XSize(extent.Width * millimetresPerMetre, extent.Height * millimetresPerMetre)
        );
        using (var page = new Page(form, type))
            draw(page, points => Array.ConvertAll(points, OnForm));
        return form;

        Vec2 OnForm(Vec2 point) => new Vec2(point.X - extent.MinX, extent.MaxY - point.Y) * millimetresPerMetre;
    }

    private void DrawWalls(Page page, Func<Vec2[], Vec2[]> toForm)
    {
        IEnumerable<Segment> fittings = storey.Barriers.Where(barrier => !Barrier.IsFabric(barrier.Kind)).Lines();
        page.Stroke(Drawn(storey.Treads.Lines()), ThinLine, Inks.Grey);
        page.Stroke(Drawn(fittings), 2 * ThinLine, Inks.Grey);
        page.Fill(Solid.Rings.Select(toForm), Inks.Black);
        page.Stroke(
            Drawn([.. Fabric.Lines(), .. storey.ShutLines, .. storey.ClosedExits.Lines()]),
            Partition,
            Inks.Black,
            isSquare: true
        );
        page.Stroke(Drawn(Fabric.Lines().Where(IsOuter)), OuterWall, Inks.Black, isSquare: true);

        IEnumerable<Vec2[]> Drawn(IEnumerable<Segment> lines) => lines.Select(line => toForm(line.Ends));
    }

    private bool IsOuter(Segment wall) =>
        wall.Length > OutdoorsReach
        && Hands.Both.Any(hand =>
        {
            Vec2 away = wall.Direction.Left * hand.Sign();
            var sight = new Segment(wall.Middle + (away * Hairline), wall.Middle + (away * LeastOutdoors));
            return IsOutdoors(wall.Middle + (away * OutdoorsReach))
                && IsOutdoors(sight.B)
                && !storey.Floor.Grid.Barriers.Blocks(sight);
        });

    private bool IsOutdoors(Vec2 point) => storey.Outdoors.HoldsSquare(storey.Frame.IndexAt(point));

    private Footprint FindSolid()
    {
        Footprint lines = Footprint
            .OfLines(Fabric.Select(barrier => barrier.Line.Ends), Hairline)
            .WithoutGaps(WidestGapInWall);
        IEnumerable<Footprint> hollows =
            from ring in lines.Rings
            where Rings.SignedArea(ring) < 0
            let hollow = Footprint.Within(ring)
            let rest = hollow - lines
            where !rest.IsEmpty && storey.SpaceNear(rest.Inside) is null && rest.WithoutSlivers(ThickestWall).IsEmpty
            where
                !storey.Exits.Any(exit =>
                    exit.Stair is not null && rest.Box.Grown(OutdoorsReach).Contains(exit.Line.Middle)
                )
            select rest;
        return hollows.Append(lines).Union();
    }
}
