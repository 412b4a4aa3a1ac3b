using System.Runtime.CompilerServices;

namespace Evacuation.Dxf;

/// <summary>
/// Builds an entity from its record and from its parts: the VERTEX, ATTRIB and SEQEND records that follow it.
/// </summary>
internal sealed class EntityReader(RecordReader record, MultilineReader multilines)
{
    /// <summary>Annotation and aids that could never be a wall, and parts that have lost their entity.</summary>
    private static readonly HashSet<string> IgnoredTypes =
    [
        "ACAD_TABLE",
        "ARC_DIMENSION",
        "ARCALIGNEDTEXT",
        "ATTDEF",
        "ATTRIB",
        "DIMENSION",
        "GEOPOSITIONMARKER",
        "HELIX",
        "LARGE_RADIAL_DIMENSION",
        "LEADER",
        "LIGHT",
        "MLEADER",
        "MULTILEADER",
        "OLE2FRAME",
        "OLEFRAME",
        "POINT",
        "RAY",
        "RTEXT",
        "SECTIONOBJECT",
        "SEQEND",
        "SHAPE",
        "SUN",
        "TOLERANCE",
        "VERTEX",
        "VIEWPORT",
        "XLINE",
    ];

    private readonly LightweightPolylineReader lightweightPolylines = new(record);
    private readonly PolylineReader polylines = new(record);

    // What is known of the entity begun last.
    private string type = "";
    private string layer = Entity.DefaultLayer;
    private string? lineType;
    private ulong handle;
    private bool isInvisible;
    private bool takesParts;
    private Entity? entity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin()
    {
        string ownLayer = record.Name(8);
        string ownLineType = record.Name(6);
        bool byLayer = ownLineType.Length == 0 || ownLineType.Equals("BYLAYER", StringComparison.OrdinalIgnoreCase);
        type = record.Type;
        layer = ownLayer.Length > 0 ? ownLayer : Entity.DefaultLayer;
        lineType = byLayer ? null : ownLineType;
        handle = record.Handle;
        isInvisible = record.Int(60) == 1;
        takesParts = type is "POLYLINE" or "INSERT";
        record.SawBadNumber = false;
        entity = Parse();
    }

    /// <summary>Takes the current record if it belongs to the entity begun last.</summary>
    public bool TryAddPart()
    {
        if (!takesParts)
            return false;
        switch (record.Type)
        {
            case "VERTEX" when type == "POLYLINE":
                polylines.AddVertex();
                return true;
            case "ATTRIB" when entity is InsertEntity insert:
                InsertReader.AddAttribute(record, insert);
                return true;
            case "SEQEND":
                takesParts = false;
                return true;
            default:
                return false;
        }
    }

    /// <summary>Null for what is invisible, or is annotation that could never be a wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Entity? Finish()
    {
        if (type == "POLYLINE")
            entity = polylines.Finish();
        if (entity is null || isInvisible)
            return null;
        if (record.SawBadNumber && entity is not TextEntity)
            entity = new OpaqueEntity($"{type} with an impossible number") { HasBadNumber = true };
        entity.Layer = layer;
        entity.LineType = lineType;
        entity.Handle = handle;
        return entity;
    }

    /// <summary>The types that make up most of a drawing. A POLYLINE is not known until its vertices are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Entity? Parse()
    {
        switch (type)
        {
            case "LINE" or "3DLINE":
                return new LineEntity(start: record.Point(10), end: record.Point(11));
            case "LWPOLYLINE":
                return lightweightPolylines.Read();
            case "POLYLINE":
                polylines.Begin();
                return null;
            default:
                return ParseRarer();
        }
    }

    private Entity? ParseRarer() =>
        type switch
        {
            "ARC" => CurveReader.ReadArc(record),
            "CIRCLE" => CurveReader.ReadCircle(record),
            "ELLIPSE" => CurveReader.ReadEllipse(record),
            "SPLINE" => CurveReader.ReadSpline(record),
            "INSERT" => InsertReader.Read(record),
            "HATCH" or "MPOLYGON" => new HatchReader(record).Read(),
            "MLINE" => multilines.Read(),
            "MESH" => MeshReader.Read(record),
            "SOLID" or "TRACE" => FaceReader.ReadSolid(record),
            "3DFACE" => FaceReader.ReadFace(record),
            "WIPEOUT" => new MaskEntity(),
            "TEXT" => TextEntityReader.ReadText(record),
            "MTEXT" => TextEntityReader.ReadMText(record),
            _ => IgnoredTypes.Contains(type) ? null : new OpaqueEntity(type),
        };
}
