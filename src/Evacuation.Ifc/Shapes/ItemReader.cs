namespace Evacuation.Ifc;

/// <summary>Reads the items of shape representations, each once however often it is mapped.</summary>
internal sealed class ItemReader
{
    /// <summary>A bounded half-space is cut off this many metres to either side of its outline.</summary>
    private const double BoundedReach = 1000;

    private readonly Units units;
    private readonly CurveReader curves;
    private readonly SweepReader sweeps;
    private readonly Nesting<Blueprint> items;

    public ItemReader(Units units)
    {
        this.units = units;
        curves = new CurveReader(units);
        sweeps = new SweepReader(curves, units);
        items = new Nesting<Blueprint>("mapped items and solids", Read);
    }

    /// <exception cref="UnreadableException">It is of a kind that is not read, or its values make no sense.</exception>
    /// <exception cref="IfcException">It never ends.</exception>
    public Blueprint Of(Record item) => items.Of(item);

    private static bool IsDifference(Record item) =>
        item.Type is "IFCBOOLEANCLIPPINGRESULT" or "IFCBOOLEANRESULT" && item[0].Word == "DIFFERENCE";

    private static Blueprint HalfSpaceOf(Record solid)
    {
        Record surface = solid[0].Record;
        Transform plane = surface.Type == "IFCPLANE" ? Frames.Placement(surface[0]) : throw surface.Unsupported();

        // The flag is set if the plane's normal points away from the solid.
        Vec3 outside = plane.AxisZ * (solid[1].IsFalse ? -1 : 1);
        return new Blueprint(Blueprint.LeastPoints, plane.Origin, Build);

        Solid Build(Transform place)
        {
            Vec3 normal = place.Direction(plane.AxisX).Cross(place.Direction(plane.AxisY)).Unit;
            Vec3 origin = place.Point(plane.Origin);
            return double.IsFinite(origin.Length + normal.Length)
                ? new HalfSpace(origin, normal.Dot(place.Direction(outside)) < 0 ? normal * -1 : normal)
                : throw solid.Unsupported();
        }
    }

    private Blueprint Read(Record item) =>
        item.Type switch
        {
            "IFCEXTRUDEDAREASOLID" => sweeps.Extrusion(item),
            "IFCEXTRUDEDAREASOLIDTAPERED" => sweeps.TaperedExtrusion(item),
            "IFCREVOLVEDAREASOLID" => sweeps.Revolution(item),
            "IFCSURFACECURVESWEPTAREASOLID" or "IFCFIXEDREFERENCESWEPTAREASOLID" => sweeps.AlongCurve(item),
            "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => sweeps.Disk(item),
            "IFCBLOCK" => SweepReader.Block(item),
            "IFCRIGHTCIRCULARCYLINDER" => sweeps.Cylinder(item),

            // A void within a solid cannot be reached, and so may as well be full.
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" =>
                ShellReader.Shell(item[0].Record, curves),
            "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" => ShellReader.Shells(item[0].Records, curves),
            "IFCTRIANGULATEDFACESET" or "IFCTRIANGULATEDIRREGULARNETWORK" => TessellationReader.Triangles(
                item,
                curves.Budget
            ),
            "IFCPOLYGONALFACESET" => TessellationReader.Polygons(item, curves.Budget),

            "IFCMAPPEDITEM" => Mapped(item),
            "IFCCSGSOLID" => Of(item[0].Record),
            "IFCBOOLEANCLIPPINGRESULT" or "IFCBOOLEANRESULT" => Boolean(item),
            "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" => HalfSpaceOf(item),
            "IFCPOLYGONALBOUNDEDHALFSPACE" => BoundedHalfSpace(item),

            // Lines among the solids have nothing to cut.
            "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCINDEXEDPOLYCURVE" or "IFCTRIMMEDCURVE" =>
                Blueprint.Group([]),
            _ => throw item.Unsupported(),
        };

    private Blueprint Mapped(Record item)
    {
        Record map = item[0].Record;
        Transform place = Frames.Operator(item[1].Record).After(Frames.Placement(map[0]));
        return Blueprint.Group(map[1].Record[3].Records.ConvertAll(Of)).Moved(place);
    }

    private Blueprint Boolean(Record item) =>
        item[0].Word switch
        {
            "DIFFERENCE" => Differences(item),
            "UNION" => Blueprint.Group([Of(item[1].Record), Of(item[2].Record)]),
            "INTERSECTION" => Of(item[1].Record).Within(Of(item[2].Record)),
            _ => throw item.Unsupported(),
        };

    /// <summary>
    /// A wall under a roof can be clipped hundreds of times, so such a chain does not count as nesting.
    /// </summary>
    private Blueprint Differences(Record item)
    {
        HashSet<int> seen = [];
        List<Blueprint> taken = [];
        for (; IsDifference(item); item = item[1].Record)
        {
            if (!seen.Add(item.Index))
                throw IfcException.Damaged($"{item} refers to itself.");
            taken.Add(Of(item[2].Record));
        }

        return Of(item).Less(Blueprint.Group(taken));
    }

    private Blueprint BoundedHalfSpace(Record solid)
    {
        Vec3 reach = Vec3.UnitZ * (BoundedReach / units.Metres);
        Blueprint prism = SweepReader.Prism(new Profile([curves.Of(solid[3].Record)]), reach * -1, reach);
        return prism.Moved(Frames.Placement(solid[2])).Within(HalfSpaceOf(solid));
    }
}
