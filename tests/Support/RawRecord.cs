using System.Globalization;

namespace Evacuation.Tests;

/// <summary>A DXF record as plain tags.</summary>
internal sealed record RawRecord(string Type, List<(int Code, string Value)> Tags)
{
    public string? this[int code] => Tags.Find(tag => tag.Code == code).Value;

    public List<string> All(int code) => [.. Tags.Where(tag => tag.Code == code).Select(tag => tag.Value)];

    public double Number(int code) => double.Parse(this[code]!, CultureInfo.InvariantCulture);
}
