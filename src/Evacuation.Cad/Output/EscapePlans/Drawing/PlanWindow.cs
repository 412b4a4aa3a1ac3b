using Evacuation.Cad.Model;

namespace Evacuation.Cad.Output;

/// <summary>Draws the plan of one sheet: walls, routes, exits, the reader, and such names as have room.</summary>
internal sealed class PlanWindow(Page page, Viewport view, Reader reader, SheetWords words)
{
    // In millimetres.
    private const double SignSize = 8;
    private const double HereSize = 8;
    private const double NarrowestBand = 3.2;
    private const double WidestBand = 5.5;
    private const double Gap = 1;

    private const double BandMetres = 0.75;

    private static readonly TextStyle ExitName = new(3.8, Inks.Green, IsBold: true);
    private static readonly TextStyle HereName = new(4.2, Inks.White, IsBold: true);
    private static readonly TextStyle RoomName = new(Page.SmallestText, Inks.Grey);

    private readonly SheetFloor floor = reader.Floor;
    private readonly double band = Math.Clamp(BandMetres * view.MillimetresPerMetre, NarrowestBand, WidestBand);
    private readonly List<Box> taken = [];
    private readonly List<Segment> routes = [];

    public void Draw(FloorPicture picture, WayOnSheet way, WayOnSheet? second) => page.Within(view.Window, () =>
        {
            Vec2[] first = OnPage(way);
            Vec2[] other = second is null ? [] : Branch(OnPage(second), first);
            routes.AddRange([.. Segment.Along(first, closed: false), .. Segment.Along(other, closed: false)]);
            picture.DrawFloor(page, view);
            page.Route(first, band, isSecond: false);
            picture.DrawWalls(page, view);
            page.Route(other, band, isSecond: true);
            page.RouteArrows(other, band, isSecond: true);
            page.RouteArrows(first, band, isSecond: false);

            Vec2 here = view.OnPage(reader.Place);
            taken.Add(Box.Around(here, HereSize / 2));
            DrawExits();
            page.Here(here, HereSize);
            DrawHereName(here);
            DrawRoomNames();
        });

    /// <summary>The second way from where it leaves the first, so that the two are not drawn over each other.</summary>
    private Vec2[] Branch(Vec2[] second, Vec2[] first)
    {
        List<Segment> legs = [.. Segment.Along(first, closed: false)];
        int fork = Array.FindLastIndex(second, point => legs.Exists(leg => leg.DistanceTo(point) < band / 2));
        return second[Math.Clamp(fork, 0, second.Length - 2)..];
    }

    /// <summary>It runs on through its exit, as far as the sign.</summary>
    private Vec2[] OnPage(WayOnSheet way) => [.. view.OnPage(way.Points), SignOf(floor.Storey.Exits[way.Exit])];

    private Vec2 SignOf(Exit exit) =>
        view.OnPage(exit.Line.Middle) + (Outwards(exit) * (exit.IsInWall ? SignSize : SignSize / 2));

    private Vec2 Outwards(Exit exit) => view.Turned(exit.Stair?.Inwards ?? exit.Outwards);

    private void DrawExits()
    {
        List<int> shown = [.. Enumerable.Range(0, floor.Storey.Exits.Count).Where(IsShown)];
        taken.AddRange(shown.Select(exit => Box.Around(SignOf(floor.Storey.Exits[exit]), SignSize / 2)));
        foreach (int index in shown)
        {
            Exit exit = floor.Storey.Exits[index];
            if (floor.TripFrom(index) is { } trip)
                page.Stair(SignOf(exit), SignSize, trip.Moves[0].IsDown);
            else
                page.Exit(SignOf(exit), SignSize, isMirrored: Outwards(exit).X < -0.5);

            Box name = Beside(SignOf(exit), SignSize / 2, floor.NameOf(index), ExitName, Outwards(exit));
            page.Fill(name, Inks.White);
            page.Centred(floor.NameOf(index), name.Middle, ExitName);
        }

        bool IsShown(int exit) =>
            floor.TripFrom(exit) is not { Moves.Count: 0 } && view.Window.Contains(SignOf(floor.Storey.Exits[exit]));
    }

    private void DrawHereName(Vec2 here)
    {
        string text = words.Say("you-are-here");
        Box label = Beside(here, HereSize / 2, text, HereName, new Vec2(0, -1));
        page.Fill(label, Inks.Blue);
        page.Centred(text, label.Middle, HereName);
    }

    /// <summary>
    /// Takes the place for a label round a symbol that hides the least, and is most nearly in some direction.
    /// </summary>
    private Box Beside(Vec2 symbol, double radius, string text, TextStyle style, Vec2 preferred)
    {
        Vec2 half = new Vec2(page.Width(text, style) + (2 * Gap), style.LineHeight) / 2;
        IEnumerable<Box> places =
            from x in new[] { 0, 1, -1 }
            from y in new[] { 0, -1, 1 }
            where (x, y) != (0, 0)
            let middle = symbol + new Vec2(x * (half.X + radius + Gap), y * (half.Y + radius + Gap))
            select Box.Of([middle - half, middle + half]);
        Box best = places.MinBy(box =>
            (
                !view.Window.Contains(box),
                taken.Count(box.Overlaps),
                HidesRoute(box),
                -Math.Round((box.Middle - symbol).Unit.Dot(preferred), 2)
            )
        );
        taken.Add(best);
        return best;
    }

    private bool HidesRoute(Box box) => routes.Exists(leg => Interval.Inside(leg, box.Grown(band / 2)) is not null);

    private void DrawRoomNames()
    {
        foreach (var (space, label) in floor.Names.Where(name => view.Window.Contains(view.OnPage(name.Label.Place))))
        {
            string[] parts = label.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            string[] halves = [.. parts.Chunk((parts.Length + 1) / 2).Select(half => string.Join(' ', half))];
            if (!TryDrawName([label.Text], space, label.Place) && halves.Length > 1)
                TryDrawName(halves, space, label.Place);
        }
    }

    /// <summary>
    /// Where the drawing has it or in the room's middle, or a little above or below. False if it has no room.
    /// </summary>
    private bool TryDrawName(string[] lines, Space space, Vec2 drawn)
    {
        Vec2 half =
            new Vec2(lines.Max(line => page.Width(line, RoomName)) + Gap, lines.Length * RoomName.LineHeight) / 2;
        Box room = Box.Of(view.OnPage(space.Shape.Shell.Coordinates.Select(Polygons.ToVec2)));
        IEnumerable<Box> places =
            from anchor in new[] { view.OnPage(drawn), room.Middle }
            from shift in new[] { 0, -1.5, 1.5, -3, 3 }
            let middle = anchor + new Vec2(0, shift * RoomName.LineHeight)
            select Box.Of([middle - half, middle + half]);
        Box box = places.FirstOrDefault(place => IsFree(place) && IsIn(space, place), Box.Empty);
        if (box.IsEmpty)
            return false;

        taken.Add(box);
        for (int line = 0; line < lines.Length; line++)
        {
            page.Centred(
                lines[line],
                new Vec2(box.Middle.X, box.MinY + ((line + 0.5) * RoomName.LineHeight)),
                RoomName
            );
        }

        return true;
    }

    private bool IsFree(Box box) => view.Window.Contains(box) && !taken.Exists(box.Overlaps) && !HidesRoute(box);

    private bool IsIn(Space space, Box box)
    {
        Vec2[] corners = Array.ConvertAll(box.Corners, view.OnFloor);
        return floor.Storey.SpaceNear(view.OnFloor(box.Middle)) == space
            && !Segment.Along(corners, closed: true).Any(floor.Storey.Floor.Grid.Barriers.Blocks);
    }
}
