using static Evacuation.Tests.IfcRecords;
using static Evacuation.Tests.StepToken;

namespace Evacuation.Ifc.Tests;

internal static class ShellCases
{
    private static readonly Extent Box = new(0, 0, 2, 3);
    private static readonly Extent TwoBoxes = new(0, 0, 4, 3);

    /// <summary>A box with a hole from front to back, 1 by 1 m, through the middle of its height.</summary>
    private static readonly Extent Pierced = Box with { Area = 3 };

    private static double[][] PiercedCorners =>
        [
            .. BoxCorners(),
            .. BoxCorners().Select(corner => new[] { 0.5 + (corner[0] / 2), corner[1], 0.5 + (corner[2] / 2) }),
        ];

    public static IEnumerable<SectionCase> All() => [.. Faceted(), .. Advanced(), .. Tessellated()];

    /// <summary>Of the second of two boxes in one list of corners.</summary>
    private static int[] Second(int[] face) => Array.ConvertAll(face, index => index + BoxCorners().Length);

    /// <summary>Each is its loops. The front and the back have the hole's mouths.</summary>
    private static IEnumerable<int[][]> PiercedFaces() =>
        BoxFaces.SelectMany<int[], int[][]>(
            (face, i) =>
                i is 1 or 3
                    ?
                    [
                        [face, Second(face)],
                    ]
                    :
                    [
                        [face],
                        [Second(face)],
                    ]
        );

    private static IEnumerable<SectionCase> Faceted()
    {
        IEnumerable<int[]> flipped = BoxFaces.Select((face, i) => i % 2 == 0 ? face : [.. Enumerable.Reverse(face)]);
        IEnumerable<int[]> backs = BoxFaces.Select(face => Enumerable.Reverse(face).ToArray());
        yield return new("faceted brep", Brep(Faces(BoxFaces)), Box);
        yield return new("every other face flipped", Brep(Faces(flipped)), Box);
        yield return new("every face given from both sides", Brep(Faces([.. BoxFaces, .. backs])), Box);
        yield return new(
            "two boxes that touch in one shell",
            Brep([.. Faces(BoxFaces), .. Faces(BoxFaces, 2)]),
            TwoBoxes
        );

        IEnumerable<StepRecord> pierced = PiercedFaces()
            .Select(loops => Bounded([.. Enumerable.Reverse(loops).Select(loop => Loop(PiercedCorners, loop))]));
        yield return new("faces with their holes first", Brep([.. pierced]), Pierced);

        StepRecord[] hollow = [Holding("IFCCLOSEDSHELL", Faces(BoxFaces))];
        yield return new("brep with voids", new("IFCFACETEDBREPWITHVOIDS", hollow[0], hollow), Box);

        yield return new("shell without a lid", Surfaces(Faces(BoxFaces[..^1])), Box);
        yield return new("shells that overlap", Surfaces(Faces(BoxFaces), Faces(BoxFaces, 1)), Box with { East = 3 });

        // Three sides, 2 + 3 + 2 m long, as a strip 2 cm wide.
        var strip = new Extent(-0.01, -0.01, 2.01, 3.01, Area: 7.02 * 0.02);
        yield return new("shell without a side", Surfaces(Faces(BoxFaces[..^2])), strip);

        StepRecord[] twice = Faces([BoxFaces[1], [.. Enumerable.Reverse(BoxFaces[1])]], x: 2);
        var finned = new Extent(0, -0.01, 4.01, 3, Area: 6 + (2.01 * 0.02));
        yield return new("box with a fin that has two sides", Surfaces([.. Faces(BoxFaces), .. twice]), finned);

        IEnumerable<StepRecord> sets = Faces(BoxFaces).Select(face => Holding("IFCCONNECTEDFACESET", face));
        yield return new("a set for each face", Holding("IFCFACEBASEDSURFACEMODEL", sets), Box);

        static StepRecord Surfaces(params StepRecord[][] shells) =>
            Holding("IFCSHELLBASEDSURFACEMODEL", shells.Select(faces => Holding("IFCOPENSHELL", faces)));
    }

    private static IEnumerable<SectionCase> Advanced()
    {
        var tube = new StepRecord("IFCCYLINDRICALSURFACE", Axes(), 2.0);
        var disc = new Extent(-2, -2, 2, 2, 4 * Math.PI) { IsCurved = true };
        StepRecord east = Line(Point(2, 0, 0), Point(2, 0, 2));
        StepRecord west = Line(Point(-2, 0, 0), Point(-2, 0, 2));

        StepRecord foot = Round(0, endX: 2);
        StepRecord head = Round(2, endX: 2);
        StepRecord[] caps = [Face(Level(0), [Along(foot)]), Face(Level(2), [Along(head)])];
        StepRecord seamed = Face(tube, [Along(foot), Along(east), Against(head), Against(east)]);
        yield return new("cylinder with a seam", Solid([seamed, .. caps]), disc);
        yield return new("cylinder without a seam", Solid([Face(tube, [Along(foot)], [Against(head)]), .. caps]), disc);

        yield return new("half cylinder", HalfCylinder(true), disc with { South = 0, Area = Math.Tau });
        yield return new(
            "half cylinder against its circle",
            HalfCylinder(false),
            disc with
            {
                North = 0,
                Area = Math.Tau,
            }
        );

        StepRecord HalfCylinder(bool isForwards)
        {
            StepRecord lowArc = Round(0, endX: -2, isForwards);
            StepRecord highArc = Round(2, endX: -2, isForwards);
            StepRecord lowChord = Line(Point(2, 0, 0), Point(-2, 0, 0));
            StepRecord highChord = Line(Point(2, 0, 2), Point(-2, 0, 2));
            StepRecord flat = Plane(Point(0, 0, 0), Direction(0, 1, 0));
            return Solid([
                Face(tube, [Along(lowArc), Along(west), Against(highArc), Against(east)]),
                Face(flat, [Along(lowChord), Along(west), Against(highChord), Against(east)]),
                Face(Level(0), [Along(lowArc), Against(lowChord)]),
                Face(Level(2), [Along(highArc), Against(highChord)]),
            ]);
        }

        static StepRecord Round(double z, double endX, bool isForwards = true) =>
            Edge(Point(2, 0, z), Point(endX, 0, z), new StepRecord("IFCCIRCLE", Axes(z: z), 2.0), isForwards);

        static StepRecord Line(StepRecord from, StepRecord to) =>
            Edge(from, to, Holding("IFCPOLYLINE", from, to), true);

        static StepRecord Edge(StepRecord from, StepRecord to, StepRecord curve, bool isForwards) =>
            new("IFCEDGECURVE", Vertex(from), Vertex(to), curve, isForwards);

        static StepRecord Vertex(StepRecord point) => new("IFCVERTEXPOINT", point);

        static StepRecord Along(StepRecord edge) => new("IFCORIENTEDEDGE", Derived, Derived, edge, true);

        static StepRecord Against(StepRecord edge) => new("IFCORIENTEDEDGE", Derived, Derived, edge, false);

        static StepRecord Face(StepRecord surface, params StepRecord[][] loops) =>
            new("IFCADVANCEDFACE", loops.Select(edges => Bound(Holding("IFCEDGELOOP", edges))), surface, true);

        static StepRecord Solid(StepRecord[] faces) => new("IFCADVANCEDBREP", Holding("IFCCLOSEDSHELL", faces));
    }

    private static IEnumerable<SectionCase> Tessellated()
    {
        double[][] both = [.. BoxCorners(), .. BoxCorners(2)];
        int[] ofSecond = Second([1, 2, 3, 4, 5, 6, 7, 8]);
        Extent second = TwoBoxes with { West = 2 };
        yield return new("triangles", Triangles(both, BoxFaces), Box);
        yield return new("triangles with PnIndex", Triangles(both, BoxFaces, ofSecond), second);
        yield return new("triangles with normals' indexes", Triangles(both, BoxFaces, BoxFaces), Box);
        yield return new("triangles beside a far point of no face", Triangles([.. both, [1e6, 0, 0]], BoxFaces), Box);

        IEnumerable<int[][]> plain = BoxFaces.Select(face => new[] { face });
        yield return new("polygons with PnIndex", Polygons(both, plain, ofSecond), second);
        yield return new("polygons with voids", Polygons(PiercedCorners, PiercedFaces(), null), Pierced);

        static StepRecord Polygons(double[][] points, IEnumerable<int[][]> faces, int[]? indexes) =>
            new("IFCPOLYGONALFACESET", PointList(points), true, faces.Select(Face), indexes);

        static StepRecord Face(int[][] loops) =>
            loops is [var only]
                ? new StepRecord("IFCINDEXEDPOLYGONALFACE", only)
                : new StepRecord("IFCINDEXEDPOLYGONALFACEWITHVOIDS", loops[0], loops[1..]);
    }
}
