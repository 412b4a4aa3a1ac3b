namespace Evacuation.Ifc;

/// <summary>Reads the solids that a profile makes as it moves.</summary>
internal sealed class SweepReader(CurveReader curves, Units units)
{
    /// <summary>The steps in which a profile is turned all the way round.</summary>
    private const int StepsPerTurn = 48;

    private readonly ProfileReader profiles = new(curves);

    public static Blueprint Prism(Profile profile, Vec3 from, Vec3 to) =>
        Swept(profile, [Transform.Identity with { Origin = from }, Transform.Identity with { Origin = to }]);

    public Blueprint Extrusion(Record solid)
    {
        Vec3 travel = Frames.Direction(solid[2], Vec3.UnitZ) * solid[3].Number;
        return OfProfile(solid, [Transform.Identity, Transform.Identity with { Origin = travel }]);
    }

    /// <summary>It is taken as both its profiles extruded all the way, which is never less than it is.</summary>
    public Blueprint TaperedExtrusion(Record solid)
    {
        Vec3 travel = Frames.Direction(solid[2], Vec3.UnitZ) * solid[3].Number;
        List<Profile> both = [.. profiles.Of(solid[0].Record), .. profiles.Of(solid[4].Record)];
        return Blueprint
            .Group(both.ConvertAll(piece => Prism(piece, default, travel)))
            .Moved(Frames.Placement(solid[1]));
    }

    public Blueprint Revolution(Record solid)
    {
        Record axis = solid[2].Record;
        Transform frame = Frames.Around(
            Frames.Direction(axis[1], Vec3.UnitZ),
            Vec3.UnitX,
            Frames.Point(axis[0].Record)
        );
        Transform intoFrame = frame.Inverse() ?? throw solid.Unsupported();
        double written = solid[3].Number;
        double angle = Math.Clamp(written * units.UnitOfAngles(written), -Math.Tau, Math.Tau);
        int steps = 1 + (int)(StepsPerTurn * Math.Abs(angle) / Math.Tau);
        return OfProfile(solid, [.. Enumerable.Range(0, steps + 1).Select(step => Turned(angle * step / steps))]);

        Transform Turned(double radians) =>
            frame.After(Frames.Around(Vec3.UnitZ, Vec3.From(Vec2.AtAngle(radians)), default)).After(intoFrame);
    }

    /// <summary>A profile along a curve, with its X axis kept towards a plane's normal or a fixed direction.</summary>
    public Blueprint AlongCurve(Record solid)
    {
        Record guide = solid[5].Record;
        Vec3 towardsX = guide.Type switch
        {
            "IFCDIRECTION" => Frames.Point(guide).Unit,
            "IFCPLANE" => Frames.Placement(guide[0]).AxisZ,
            _ => throw solid.Unsupported(),
        };
        return OfProfile(solid, Stations.Along(curves.Of(solid[2].Record), towardsX, curves.Budget));
    }

    /// <summary>A pipe or a handrail. It is taken as square.</summary>
    public Blueprint Disk(Record solid)
    {
        double side = 2 * solid[1].Number;
        return Swept(
            new Profile([ProfileReader.Rectangle(side, side)]),
            Stations.Along(curves.Of(solid[0].Record), Vec3.UnitZ, curves.Budget)
        );
    }

    public Blueprint Cylinder(Record solid)
    {
        double radius = solid[2].Number;
        var circle = new Profile([new Conic(Transform.Identity, radius, radius).Whole(curves.Tolerance)]);
        curves.Budget.Spend(circle.Points);
        return Prism(circle, default, Vec3.UnitZ * solid[1].Number).Moved(Frames.Placement(solid[0]));
    }

    public static Blueprint Block(Record solid)
    {
        var (width, depth, height) = (solid[1].Number, solid[2].Number, solid[3].Number);
        var middle = new Vec3(width / 2, depth / 2, 0);
        var rectangle = new Profile([ProfileReader.Rectangle(width, depth)]);
        return Prism(rectangle, middle, middle with { Z = height }).Moved(Frames.Placement(solid[0]));
    }

    private static Blueprint Swept(Profile profile, List<Transform> stations)
    {
        var mesh = new Lazy<Mesh>(() => Skin(profile, stations));
        double points = profile.Points * stations.Count;
        Vec3 anchor = stations.FirstOrDefault(Transform.Identity).Point(profile.Loops[0][0]);
        return new Blueprint(Math.Max(Blueprint.LeastPoints, points), anchor, place => mesh.Value.Placed(place));
    }

    /// <summary>The faces between the profile at each station and at the next, and its two ends.</summary>
    private static Mesh Skin(Profile profile, List<Transform> stations)
    {
        Vec3[] flat = [.. profile.Loops.SelectMany(loop => loop)];
        Vec3[] corners = [.. stations.SelectMany(station => flat.Select(station.Point))];
        List<Face> faces = [];
        List<int[]> start = [];
        int first = 0;
        foreach (List<Vec3> loop in profile.Loops)
        {
            start.Add([.. Enumerable.Range(first, loop.Count)]);
            for (int i = profile.IsClosed ? 0 : 1; i < loop.Count; i++)
                AddSide(first + ((i + loop.Count - 1) % loop.Count), first + i);
            first += loop.Count;
        }

        if (profile.IsClosed && stations.Count > 0)
        {
            int last = corners.Length - flat.Length;
            faces.Add(new Face([.. start]));
            faces.Add(new Face([.. start.Select(loop => Array.ConvertAll(loop, corner => corner + last))]));
        }

        return new Mesh(corners, [.. faces]);

        void AddSide(int from, int to)
        {
            for (int shift = 0; shift + flat.Length < corners.Length; shift += flat.Length)
            {
                faces.Add(
                    new Face([
                        [from + shift, to + shift, to + shift + flat.Length, from + shift + flat.Length],
                    ])
                );
            }
        }
    }

    private Blueprint OfProfile(Record solid, List<Transform> stations) =>
        Blueprint
            .Group(profiles.Of(solid[0].Record).ConvertAll(piece => Swept(piece, stations)))
            .Moved(Frames.Placement(solid[1]));
}
