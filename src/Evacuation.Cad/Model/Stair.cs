using Evacuation.Cad.Elements;

namespace Evacuation.Cad.Model;

/// <summary>A stairwell of one storey.</summary>
/// <param name="Id">ST1, ST2 and so on.</param>
/// <param name="Space">The space that it fills.</param>
/// <param name="Treads">The edges of its steps.</param>
internal sealed record Stair(string Id, Space Space, IReadOnlyList<Tread> Treads)
{
    /// <summary>The handle or GUID that its first tread has in the source, if any.</summary>
    public string? Origin => Treads[0].Origin;
}
