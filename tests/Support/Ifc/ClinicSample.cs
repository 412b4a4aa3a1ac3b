using static System.FormattableString;
using static Evacuation.Tests.Outlines;

namespace Evacuation.Tests;

/// <summary>
/// A clinic of three storeys and a roof, 36 by 18 m between the middles of its outer walls. Rooms lie to the south and
/// the north of one corridor, with a stair in each north corner. sample-drawings/clinic/README.md describes it.
/// </summary>
internal sealed class ClinicSample
{
    private const double Length = 36;
    private const double Depth = 18;
    private const double StoreyHeight = 3.5;
    private const double ClearHeight = StoreyHeight - StoreySketch.SlabThickness;

    // The walls' thicknesses. Those of the corridor, the stairs and the lift are the inner ones.
    private const double Outer = 0.3;
    private const double Inner = 0.2;

    // The middles of walls.
    private const double CorridorSouth = 7.8;
    private const double CorridorNorth = 10.2;
    private const double HallWest = 11;
    private const double HallEast = 25;
    private const double LiftWest = 17;
    private const double LiftEast = 19.4;
    private const double LiftNorth = 12.8;
    private const double WestStairWall = 2.75;
    private const double EastStairWall = 32.65;

    // The hall's void, which is as wide as the curtain wall.
    private const double VoidWest = 13.5;
    private const double VoidEast = 22.5;
    private const double VoidNorth = 5.4;

    private const int Risers = 20;
    private const double Going = 0.28;
    private const double LandingDepth = 1.5;
    private const double StairFoot = Depth - (Outer / 2) - LandingDepth - (((Risers / 2) - 1) * Going);
    private const double StairExit = 12;

    private const int SeminarSeats = 60;
    private const double BalconyDepth = 2;
    private const double ParapetHeight = 1.1;
    private const double GroundsWidth = 10;
    private const double Threshold = 0.02;

    private static readonly string[] StoreyNames = ["Ground floor", "First floor", "Second floor"];

    /// <summary>Where each room ends to the east, and what it is on each storey.</summary>
    private static readonly (double East, string[] Uses)[] SouthRooms =
    [
        (3.7, ["Consulting room", "Consulting room", "Office"]),
        (7.4, ["Consulting room", "Consulting room", "Office"]),
        (HallWest, ["Reception office", "Consulting room", "Office"]),
        (HallEast, ["Entrance hall", "Gallery", "Seminar room"]),
        (32, ["Waiting area", "Staff café", "Office"]),
        (Length, ["Consulting room", "Office", "Office"]),
    ];

    private static readonly (double East, string[] Uses)[] NorthRooms =
    [
        (WestStairWall, ["West stair", "West stair", "West stair"]),
        (6, ["Store", "Store", "Store"]),
        (10.5, ["Consulting room", "Consulting room", "Office"]),
        (13.75, ["WC", "WC", "WC"]),
        (LiftWest, ["WC", "WC", "WC"]),
        (24, ["Treatment room", "Treatment room", "Records store"]),
        (28.3, ["Consulting room", "Consulting room", "Office"]),
        (EastStairWall, ["Consulting room", "Consulting room", "Office"]),
        (Length, ["East stair", "East stair", "East stair"]),
    ];

    private readonly StoreySketch storey;
    private readonly int level;
    private int rooms;

    private ClinicSample(ModelSketch model, int level)
    {
        this.level = level;
        storey = model.Storey(StoreyNames[level], level * StoreyHeight, ClearHeight);
    }

    /// <summary>The committed file's copy beside the tests.</summary>
    public static string Path => RawDxf.Sample("clinic/clinic.ifc");

    private static Vec2[] Plan => Box(-Outer / 2, -Outer / 2, Length + (Outer / 2), Depth + (Outer / 2));

    private bool IsGround => level == 0;

    private bool IsFirst => level == 1;

    private bool IsTop => level == StoreyNames.Length - 1;

    /// <summary>Draws it in a sketch with any options, or else in one with those of the committed file.</summary>
    public static ModelSketch Draw(ModelSketch? model = null)
    {
        model ??= new ModelSketch { Name = "Clinic", Unit = SketchUnit.Millimetre };
        Vec2[] grounds = Box(-GroundsWidth, -GroundsWidth, Length + GroundsWidth, Depth + GroundsWidth);
        model.Terrain(grounds, -Threshold, holes: [Plan]);
        for (int level = 0; level < StoreyNames.Length; level++)
            new ClinicSample(model, level).DrawStorey();

        StoreySketch roof = model.Storey("Roof", StoreyNames.Length * StoreyHeight);
        roof.Slab(Plan, kind: SlabKind.Roof);
        roof.Walls(Box(0, 0, Length, Depth), Outer, ParapetHeight);
        return model;
    }

    /// <summary>The floor between the walls whose middles are given.</summary>
    private static Vec2[] Between(double west, double south, double east, double north) =>
        Box(west + Half(west, 0), south + Half(south, 0), east - Half(east, Length), north - Half(north, Depth));

    private static double Half(double wall, double outerWall) => (wall == outerWall ? Outer : Inner) / 2;

    private void DrawStorey()
    {
        Vec2[] westWell = DrawStair("West", 0, WestStairWall, width: 1.2, exitWall: 0);
        Vec2[] eastWell = DrawStair("East", EastStairWall, Length, width: 1.5, exitWall: Length);
        Vec2[] lift = Between(LiftWest, CorridorNorth, LiftEast, LiftNorth);
        List<Vec2[]> holes = IsGround ? [lift] : [lift, westWell, eastWell];
        if (IsFirst)
            holes.Add(Box(VoidWest, -Outer, VoidEast, VoidNorth));
        storey.Slab(Plan, [.. holes]);

        AddSpace(Between(0, CorridorSouth, Length, CorridorNorth), "Corridor");
        DrawSouthRooms();
        DrawNorthRooms();
    }

    /// <summary>With the end wall that its exit is in.</summary>
    /// <returns>The hole that it needs in a floor.</returns>
    private Vec2[] DrawStair(string side, double west, double east, double width, double exitWall)
    {
        WallSketch endWall = storey.Wall(new(exitWall, 0), new(exitWall, Depth), Outer).Window(Depth / 2);
        if (IsGround)
            endWall.Door(StairExit, width, name: $"{side} stair exit");

        double westFace = west + Half(west, 0);
        double eastFace = east - Half(east, Length);
        var foot = new Vec2(eastFace - (width / 2), StairFoot);
        var flights = new FlightSketch(foot, new(0, 1), width, Risers, StoreyHeight / Risers, Going);
        if (IsTop)
            storey.Railing(Through(westFace + width, StairFoot, eastFace, StairFoot));
        else
            storey.DogLeg(flights, LandingDepth).Named($"{side} stair");
        return Box(westFace, StairFoot, eastFace, Depth - (Outer / 2));
    }

    private void DrawSouthRooms()
    {
        double west = 0;
        foreach (var (east, uses) in SouthRooms)
        {
            if (west == HallWest)
                DrawHall(uses[level]);
            else
                DrawSouthRoom(west, east, uses[level]);
            if (east < Length)
                storey.Wall(new(east, 0), new(east, CorridorSouth + (Inner / 2)), Inner);
            west = east;
        }
    }

    private void DrawSouthRoom(double west, double east, string use)
    {
        bool isLarge = west == HallEast;
        WallSketch front = Facade(west, east, 0);
        storey
            .Wall(new(west, CorridorSouth), new(east, CorridorSouth), Inner)
            .Door((east - west) / 2, isLarge ? 1.2 : 0.9);
        AddSpace(Between(west, 0, east, CorridorSouth), use);
        if (!IsFirst || !isLarge)
            return;

        const double Face = -Outer / 2;
        const double Edge = Face - BalconyDepth;
        front.Door(1.2, name: "Balcony door", properties: [("IsExternal", true)]);
        storey.Slab(Box(west, Edge, east, Face)).Named("Balcony");
        storey.Railing(Through(west, Face, west, Edge, east, Edge, east, Face));
    }

    /// <summary>The hall and its gallery are open to the corridor. The seminar room lies over them.</summary>
    private void DrawHall(string use)
    {
        storey.Column(new(VoidWest, VoidNorth));
        storey.Column(new(VoidEast, VoidNorth));
        if (IsTop)
        {
            Facade(HallWest, VoidWest, 0);
            Facade(VoidWest, VoidEast, 0, windowWidth: 7);
            Facade(VoidEast, HallEast, 0);
            WallSketch back = storey.Wall(new(HallWest, CorridorSouth), new(HallEast, CorridorSouth), Inner);
            back.Door(1.5, 1.2).Door(HallEast - HallWest - 1.5, 1.2);
            AddSpace(Between(HallWest, 0, HallEast, CorridorSouth), use).With("OccupancyNumber", SeminarSeats);
            return;
        }

        Facade(HallWest, VoidWest, 0);
        Facade(VoidEast, HallEast, 0);
        Vec2[] hall = Between(HallWest, 0, HallEast, CorridorSouth + Inner);
        Vec2[] roundVoid = Through(VoidWest, Outer / 2, VoidWest, VoidNorth, VoidEast, VoidNorth, VoidEast, Outer / 2);
        AddSpace(IsGround ? hall : [hall[0], .. roundVoid, .. hall[1..]], use);
        const double Glazed = StoreyHeight + ClearHeight;
        if (IsGround)
            storey.CurtainWall(new(VoidWest, 0), new(VoidEast, 0), bays: 5, Glazed, doorBay: 2, "Main entrance");
        else
            storey.Railing(roundVoid);
    }

    private void DrawNorthRooms()
    {
        WallSketch corridor = storey.Wall(new(0, CorridorNorth), new(Length, CorridorNorth), Inner);
        corridor.Door((LiftWest + LiftEast) / 2, 1.1, name: "Lift door");
        storey.Wall(new(LiftWest, LiftNorth), new(LiftEast + (Inner / 2), LiftNorth), Inner);
        storey.Wall(new(LiftEast, CorridorNorth), new(LiftEast, LiftNorth), Inner);

        double west = 0;
        foreach (var (east, uses) in NorthRooms)
        {
            Vec2[] floor = Between(west, CorridorNorth, east, Depth);
            bool isStair = west == 0 || east == Length;
            if (west == LiftWest)
            {
                Vec2 corner = new(LiftEast + (Inner / 2), LiftNorth + (Inner / 2));
                floor = [corner with { X = floor[0].X }, corner, corner with { Y = floor[0].Y }, .. floor[1..]];
            }

            AddSpace(floor, uses[level]);
            corridor.Door(((west == LiftWest ? LiftEast : west) + east) / 2, isStair ? 1.2 : 0.9);

            // A half landing would cross a window.
            Facade(west, east, Depth, windowWidth: isStair ? null : 1.5);
            if (east < Length)
                storey.Wall(new(east, CorridorNorth), new(east, Depth), Inner);
            west = east;
        }
    }

    /// <summary>A stretch of a long outer wall, with a window. At a corner it covers the end wall.</summary>
    private WallSketch Facade(double west, double east, double y, double? windowWidth = 1.5)
    {
        double start = west == 0 ? -Outer / 2 : west;
        double end = east == Length ? Length + (Outer / 2) : east;
        WallSketch wall = storey.Wall(new(start, y), new(end, y), Outer);
        return windowWidth is { } width ? wall.Window(((west + east) / 2) - start, width) : wall;
    }

    private SketchElement AddSpace(Vec2[] floor, string use) =>
        storey.Space(floor, Invariant($"{level}.{++rooms:00}"), use);
}
