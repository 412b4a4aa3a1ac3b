using System.Runtime.CompilerServices;
using System.Text;

namespace Evacuation.Dxf;

/// <summary>Builds an entity from its record and from the VERTEX, ATTRIB and SEQEND records that follow it.</summary>
internal sealed class EntityReader(RecordReader record)
{
    private readonly PolylineReader polylines = new(record);
    private string type = "";
    private Entity? entity;
    private (string Layer, string? LineType, ulong Handle, bool IsInvisible) common;
    private bool takesParts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin()
    {
        type = record.Type;
        string layer = record.Name(8),
            lineType = record.Name(6);
        bool byLayer = lineType.Length == 0 || lineType.Equals("BYLAYER", StringComparison.OrdinalIgnoreCase);
        common = (layer.Length > 0 ? layer : "0", byLayer ? null : lineType, record.Handle, record.Int(60) == 1);
        takesParts = type is "POLYLINE" or "INSERT";
        record.SawBadNumber = false;
        entity = Parse();
    }

    /// <summary>Takes the current record if it belongs to the entity begun last.</summary>
    public bool TryAddPart()
    {
        if (!takesParts)
            return false;
        if (record.Type == "VERTEX" && type == "POLYLINE")
            polylines.AddVertex();
        else if (record.Type == "ATTRIB" && entity is InsertEntity insert)
            (insert.Attributes ??= []).Add((record.Name(2), TextMarkup.PlainText(record.Text(1))));
        else if (record.Type == "SEQEND")
            takesParts = false;
        else
            return false;
        return true;
    }

    /// <summary>Null for what is invisible, or is annotation that could never be a wall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Entity? Finish()
    {
        if (type == "POLYLINE")
            entity = polylines.Finish();
        if (entity is null || common.IsInvisible)
            return null;
        if (record.SawBadNumber && entity is not TextEntity)
            entity = new OpaqueEntity($"{type} with an impossible number") { HasBadNumber = true };
        (entity.Layer, entity.LineType, entity.Handle, _) = common;
        return entity;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Entity? Parse()
    {
        switch (type)
        {
            case "LINE" or "3DLINE":
                return new LineEntity(record.Point(10), record.Point(11));
            case "LWPOLYLINE":
                return polylines.ReadLightweight();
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
            "ARC" or "CIRCLE" => Arc(),
            "ELLIPSE" => Ellipse(),
            "INSERT" => Insert(),
            "SPLINE" => Spline(),
            "HATCH" => new HatchReader(record).Read(),
            "MLINE" => MultilineReader.Read(record),
            "SOLID" or "TRACE" => Solid(),
            "3DFACE" => Face(),
            "TEXT" => Text(),
            "MTEXT" => MText(),
            "POINT"
            or "DIMENSION"
            or "ARC_DIMENSION"
            or "LARGE_RADIAL_DIMENSION"
            or "LEADER"
            or "MLEADER"
            or "MULTILEADER"
            or "TOLERANCE"
            or "ATTDEF"
            or "ATTRIB"
            or "SEQEND"
            or "VERTEX"
            or "VIEWPORT"
            or "WIPEOUT"
            or "XLINE"
            or "RAY"
            or "SHAPE"
            or "ACAD_TABLE"
            or "LIGHT"
            or "SUN"
            or "HELIX"
            or "RTEXT"
            or "ARCALIGNEDTEXT"
            or "OLE2FRAME"
            or "OLEFRAME"
            or "SECTIONOBJECT"
            or "GEOPOSITIONMARKER" => null,
            _ => new OpaqueEntity(type),
        };

    private ConicEntity? Arc()
    {
        var plane = Transform.OfExtrusion(record.Extrusion());
        double radius = Math.Abs(record.Double(40));
        double start = type == "ARC" ? double.DegreesToRadians(record.Double(50)) : 0,
            end = type == "ARC" ? double.DegreesToRadians(record.Double(51, 360)) : Math.Tau;
        return radius == 0 || start == end
            ? null
            : new ConicEntity(
                plane.Point(record.Point(10)),
                plane.AxisX * radius,
                plane.AxisY * radius,
                start,
                Curves.Sweep(start, end)
            );
    }

    private ConicEntity Ellipse()
    {
        Vec3 major = record.Point(11),
            minor = record.Extrusion().Unit.Cross(major) * record.Double(40, 1);
        return new ConicEntity(
            record.Point(10),
            major,
            minor,
            record.Double(41),
            Curves.Sweep(record.Double(41), record.Double(42, Math.Tau))
        );
    }

    private InsertEntity Insert()
    {
        var plane = Transform.OfExtrusion(record.Extrusion());
        Vec2 heading = Vec2.AtAngle(double.DegreesToRadians(record.Double(50)));
        Vec3 x = plane.Direction(Vec3.From(heading)),
            y = plane.Direction(Vec3.From(heading.Left));
        var placement = new Transform(
            x * record.Double(41, 1),
            y * record.Double(42, 1),
            plane.AxisZ * record.Double(43, 1),
            plane.Point(record.Point(10))
        );
        double columnStep = record.Double(44),
            rowStep = record.Double(45);
        int columns = columnStep == 0 ? 1 : Math.Max(1, record.Int(70)),
            rows = rowStep == 0 ? 1 : Math.Max(1, record.Int(71));
        return new InsertEntity(record.Name(2), placement)
        {
            Array = columns > 1 || rows > 1 ? new InsertArray(columns, rows, x * columnStep, y * rowStep) : null,
        };
    }

    private PathsEntity Spline()
    {
        List<Vec3> controls = record.Points(10);
        if (controls.Count > 0)
        {
            return new PathsEntity(
                [Splines.FromControls(record.Int(71), controls, record.Doubles(40), record.Doubles(41))],
                closed: false
            );
        }

        List<Vec3> fitPoints = record.Points(11);
        if ((record.Int(70) & 1) != 0 && fitPoints.Count > 2)
            fitPoints.Add(fitPoints[0]);
        return new PathsEntity([Splines.ThroughPoints(fitPoints, record.Point(12), record.Point(13))], closed: false);
    }

    private PathsEntity Solid()
    {
        var plane = Transform.OfExtrusion(record.Extrusion());
        Vec3[] corners = [record.Point(10), record.Point(11), record.Point(record.Has(13) ? 13 : 12), record.Point(12)];
        return new PathsEntity(
            [
                [.. corners.Distinct().Select(plane.Point)],
            ],
            closed: true,
            filled: true
        );
    }

    private PathsEntity Face()
    {
        Vec3[] corners = [record.Point(10), record.Point(11), record.Point(12), record.Point(record.Has(13) ? 13 : 12)];
        int hidden = record.Int(70);
        return new PathsEntity(
            [
                .. Enumerable
                    .Range(0, 4)
                    .Where(i => ((hidden >> i) & 1) == 0)
                    .Select(i => new[] { corners[i], corners[(i + 1) % 4] }),
            ],
            closed: false
        );
    }

    private TextEntity Text()
    {
        var plane = Transform.OfExtrusion(record.Extrusion());
        int across = record.Int(72);
        bool usesSecondPoint = (across != 0 || record.Int(73) != 0) && across is not (3 or 5) && record.Has(11);
        Vec3 baseline = plane.Direction(
            Vec3.From(Vec2.AtAngle(double.DegreesToRadians(record.Double(50))) * record.Double(40))
        );
        return new TextEntity(
            TextMarkup.PlainText(record.Text(1)),
            plane.Point(record.Point(usesSecondPoint ? 11 : 10)),
            baseline
        )
        {
            Alignment = !usesSecondPoint
                ? 0
                : across switch
                {
                    1 or 4 => 0.5,
                    2 => 1,
                    _ => 0,
                },
        };
    }

    private TextEntity MText()
    {
        var text = new StringBuilder();
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == 3)
                text.Append(record.Piece(tag));
        }

        text.Append(record.Piece(record.Find(1)));
        Vec3 heading = record.Has(11)
            ? record.Point(11).Unit
            : Vec3.From(Vec2.AtAngle(double.DegreesToRadians(record.Double(50))));
        int corner = Math.Clamp(record.Int(71, 1), 1, 9) - 1;

        // The anchor moves from the top or middle of the first line down to its baseline.
        Vec3 baseline = heading * record.Double(40),
            drop = Vec3.From(baseline.Plan.Left) * (1 - (corner / 3 / 2.0));
        return new TextEntity(
            TextMarkup.PlainMText(TextDecoder.Unescape(text.ToString())),
            record.Point(10) - drop,
            baseline
        )
        {
            Alignment = corner % 3 / 2.0,
        };
    }
}
