namespace Evacuation.Cad;

/// <summary>The sizes past which a drawing is refused. All are far above real use.</summary>
internal static class Limits
{
    public const int MostCells = 5_000_000;
}
