namespace Evacuation.Dxf;

/// <summary>Reads fields that a record holds many times.</summary>
internal static class RepeatedFields
{
    public static List<double> Doubles(this RecordReader record, int code)
    {
        var values = new List<double>();
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == code)
                values.Add(record.Double(tag));
        }

        return values;
    }

    /// <summary>Each <paramref name="code"/> opens a point, to which the Y and Z codes after it belong.</summary>
    public static List<Vec3> Points(this RecordReader record, int code)
    {
        var points = new List<Vec3>();
        foreach (Tag tag in record.Fields)
        {
            if (tag.Code == code)
                points.Add(new Vec3(record.Double(tag), 0, 0));
            else if (tag.Code == code + GroupCodes.OffsetOfY && points.Count > 0)
                points[^1] = points[^1] with { Y = record.Double(tag) };
            else if (tag.Code == code + GroupCodes.OffsetOfZ && points.Count > 0)
                points[^1] = points[^1] with { Z = record.Double(tag) };
        }

        return points;
    }
}
