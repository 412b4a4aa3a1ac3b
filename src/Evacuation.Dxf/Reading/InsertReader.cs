namespace Evacuation.Dxf;

/// <summary>Reads an INSERT and its attributes.</summary>
internal static class InsertReader
{
    public static InsertEntity Read(RecordReader record)
    {
        string blockName = record.Name(2);
        Vec3 position = record.Point(10);
        double scaleX = ReadScale(record, 41);
        double scaleY = ReadScale(record, 42);
        double scaleZ = record.Double(43, fallback: 1);
        double degrees = record.Double(50);

        var plane = ObjectCoordinates.OfExtrusion(record.Extrusion());
        Vec2 heading = Vec2.AtAngle(double.DegreesToRadians(degrees));
        Vec3 axisX = plane.Direction(Vec3.From(heading));
        Vec3 axisY = plane.Direction(Vec3.From(heading.Left));
        var placement = new Transform(axisX * scaleX, axisY * scaleY, plane.AxisZ * scaleZ, plane.Point(position));
        return new InsertEntity(blockName, placement) { Array = ReadArray(record, axisX, axisY) };
    }

    /// <summary>Takes an ATTRIB record.</summary>
    public static void AddAttribute(RecordReader record, InsertEntity insert)
    {
        string tag = record.Name(2);
        string value = TextMarkup.PlainText(record.Text(1));
        insert.Attributes ??= [];
        insert.Attributes.Add((tag, value));
    }

    /// <summary>No CAD program scales a block to nothing in plan, so a zero stands for no scale.</summary>
    private static double ReadScale(RecordReader record, int code)
    {
        double scale = record.Double(code);
        return scale == 0 ? 1 : scale;
    }

    /// <summary>Null for a single copy. Rows and columns turn with the insert, but are not scaled.</summary>
    private static InsertArray? ReadArray(RecordReader record, Vec3 axisX, Vec3 axisY)
    {
        double columnStep = record.Double(44);
        double rowStep = record.Double(45);
        int columns = columnStep == 0 ? 1 : Math.Max(1, record.Int(70));
        int rows = rowStep == 0 ? 1 : Math.Max(1, record.Int(71));
        if (columns == 1 && rows == 1)
            return null;
        return new InsertArray(columns, rows, axisX * columnStep, axisY * rowStep);
    }
}
