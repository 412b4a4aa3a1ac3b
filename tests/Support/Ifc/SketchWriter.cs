using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using static Evacuation.Tests.StepToken;

namespace Evacuation.Tests;

/// <summary>Writes the products of a sketch, and the relations between them. It serves for one file.</summary>
internal sealed class SketchWriter(ModelSketch sketch)
{
    private const string GuidDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private const int GuidLength = 22;
    private const int BitsPerDigit = 6;

    private readonly StepWriter file = new(SchemaName(sketch.Schema));
    private readonly SketchShapes shapes = new(sketch);
    private int guids;

    private bool IsOld => sketch.Schema == SketchSchema.Ifc2X3;

    public string Text()
    {
        if (IsOld && sketch.IsTriangulated)
            throw new InvalidOperationException("IFC2X3 has no triangulated face sets.");

        StepRecord[] contexts = [SketchProject.ModelContext];
        StepId project = Rooted("IFCPROJECT", sketch.Name, null, null, null, contexts, SketchProject.Units(sketch));
        StepId onSite = Place(null, sketch.SiteFrame);
        StepId? ground = Body(new SketchElement("IFCSITE") { Solids = sketch.Ground });
        StepId site = Spatial("IFCSITE", "Site", onSite, ground, [null, null, null, null, null]);
        StepId inBuilding = Place(onSite, Transform.Identity);
        StepId building = Spatial("IFCBUILDING", sketch.Name, inBuilding, null, [null, null, null]);
        Aggregate(project, [site]);
        Aggregate(site, [building]);
        Aggregate(building, sketch.Storeys.ConvertAll(storey => Storey(storey, inBuilding)));

        string solidView = IsOld ? "CoordinationView" : "DesignTransferView";
        return file.Text(sketch.IsTriangulated ? "ReferenceView" : solidView);
    }

    private static string SchemaName(SketchSchema schema) =>
        schema == SketchSchema.Ifc4X3 ? "IFC4X3_ADD2" : schema.ToString().ToUpperInvariant();

    private StepId Storey(StoreySketch sketched, StepId inBuilding)
    {
        StepId place = Place(inBuilding, SketchElement.FrameAt(0, 0, sketched.Elevation));
        StepId storey = Spatial("IFCBUILDINGSTOREY", sketched.Name, place, null, [shapes.Length(sketched.Elevation)]);
        List<StepId> spaces = [];
        List<StepId> contents = [];
        foreach (SketchElement element in sketched.Elements)
        {
            StepId product = Product(element, place, contents);
            (element.Type == "IFCSPACE" ? spaces : contents).Add(product);
        }

        Aggregate(storey, spaces);
        if (contents.Count > 0)
            Rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", null, contents, storey);
        return storey;
    }

    /// <summary>The doors and windows in its openings are added to the contents of its storey.</summary>
    private StepId Product(SketchElement element, StepId within, List<StepId> contents)
    {
        StepId place = Place(within, element.Frame);
        string? name = element.Name ?? (element.Type == "IFCBUILDINGELEMENTPROXY" ? "Proxy" : null);
        StepId product = Rooted(element.Type, name, [null, place, Body(element), .. OwnAttributes(element)]);
        foreach (SketchElement opening in element.Openings)
            Rooted("IFCRELVOIDSELEMENT", null, product, Product(opening, place, contents));
        foreach (SketchElement filling in element.Fillings)
        {
            StepId filler = Product(filling, place, contents);
            Rooted("IFCRELFILLSELEMENT", null, product, filler);
            contents.Add(filler);
        }

        Aggregate(product, element.Parts.ConvertAll(part => Product(part, place, contents)));
        foreach (var set in element.Properties.GroupBy(property => SetOf(element, property.Name)))
        {
            StepId properties = Rooted("IFCPROPERTYSET", set.Key, set.Select(Property));
            Rooted("IFCRELDEFINESBYPROPERTIES", null, new[] { product }, properties);
        }

        return product;
    }

    /// <summary>Those after its representation. IFC4 gave a predefined type to the products that had none.</summary>
    private object?[] OwnAttributes(SketchElement element)
    {
        StepToken? kind = Word(element.PredefinedType);
        object?[] newKind = IsOld ? [] : [kind];
        object?[] size = element.Overall is var (height, width)
            ? [shapes.Length(height), shapes.Length(width)]
            : [null, null];
        return element.Type switch
        {
            "IFCSPACE" => [element.LongName, Word("ELEMENT"), kind, null],
            "IFCDOOR" or "IFCWINDOW" => IsOld ? [null, .. size] : [null, .. size, kind, null, null],
            "IFCSTAIRFLIGHT" => [null, null, null, null, null, .. newKind],
            "IFCSTAIR" or "IFCRAMP" or "IFCROOF" => [null, kind ?? Word("NOTDEFINED")],
            "IFCSLAB" or "IFCRAILING" or "IFCCOVERING" or "IFCBUILDINGELEMENTPROXY" => [null, kind],
            _ => [null, .. newKind],
        };
    }

    private static string SetOf(SketchElement element, string property)
    {
        if (property.Contains("Occupan", StringComparison.Ordinal))
            return "Pset_SpaceOccupancyRequirements";
        return element.Type switch
        {
            "IFCDOOR" => "Pset_DoorCommon",
            "IFCWALL" => "Pset_WallCommon",
            "IFCSPACE" => "Pset_SpaceCommon",
            "IFCSTAIR" => "Pset_StairCommon",
            _ => "Sketch",
        };
    }

    private StepRecord Property((string Name, object Value) property)
    {
        StepTyped value = property.Value switch
        {
            bool truth => new("IFCBOOLEAN", truth),

            // IFC4X3 made counts whole numbers.
            int count when sketch.Schema == SketchSchema.Ifc4X3 => new("IFCCOUNTMEASURE", count),
            int count => new("IFCCOUNTMEASURE", (double)count),
            double real => new("IFCREAL", real),
            var text => new("IFCLABEL", text),
        };
        return new StepRecord("IFCPROPERTYSINGLEVALUE", property.Name, null, value, null);
    }

    private StepId? Body(SketchElement element)
    {
        if (ShapeOf(element) is not { } shape)
            return null;

        // Only a map may share a representation, so each product gets a record of its own.
        StepId[] representations = [file.Add(shape.Type, shape.Values)];
        return file.Add("IFCPRODUCTDEFINITIONSHAPE", null, null, representations);
    }

    private StepRecord? ShapeOf(SketchElement element)
    {
        if (element.RawItems.Count > 0)
            return SketchProject.Shape("Body", element.RawType, element.RawItems.ConvertAll<object>(add => add(file)));

        List<SketchPrism> solids = (sketch.IsTriangulated ? element.CutSolids : null) ?? element.Solids;
        List<StepRecord> items = [.. solids.SelectMany(shapes.Items)];
        if (items.Count == 0)
            return null;

        bool isCutAlready = sketch.IsTriangulated && element.Type == "IFCOPENINGELEMENT";
        StepRecord shape = SketchProject.Shape(isCutAlready ? "Reference" : "Body", shapes.RepresentationType, items);
        return element.IsMapped ? SketchProject.Shape("Body", "MappedRepresentation", IfcRecords.Mapped(shape)) : shape;
    }

    private StepId Place(StepId? within, Transform frame) =>
        file.Add("IFCLOCALPLACEMENT", within, shapes.Placement(frame));

    private StepId Spatial(string type, string name, StepId place, StepId? body, object?[] rest) =>
        Rooted(type, name, [null, place, body, null, Word("ELEMENT"), .. rest]);

    private void Aggregate(StepId whole, List<StepId> parts)
    {
        if (parts.Count > 0)
            Rooted("IFCRELAGGREGATES", null, whole, parts);
    }

    /// <summary>A record that starts with a GlobalId, an owner, a name and a description.</summary>
    private StepId Rooted(string type, string? name, params object?[] rest) =>
        file.Add(type, [NextGuid(), IsOld ? SketchProject.OwnerHistory() : null, name, null, .. rest]);

    private string NextGuid()
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{sketch.Name} {guids++}")));
        UInt128 bits = BinaryPrimitives.ReadUInt128BigEndian(hash);
        var digits = new char[GuidLength];
        for (int i = GuidLength - 1; i >= 0; i--, bits >>= BitsPerDigit)
            digits[i] = GuidDigits[(int)(bits % (uint)GuidDigits.Length)];
        return new string(digits);
    }
}
