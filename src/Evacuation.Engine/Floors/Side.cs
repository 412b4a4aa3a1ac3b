namespace Evacuation.Engine;

/// <summary>The four sides of a cell, as small integers that index flat arrays.</summary>
internal static class Side
{
    public const int PlusX = 0;
    public const int PlusY = 1;
    public const int MinusX = 2;
    public const int MinusY = 3;
    public const int Count = 4;

    public static int Opposite(int side) => side ^ 2;

    public static int StepX(int side) =>
        side switch
        {
            PlusX => 1,
            MinusX => -1,
            _ => 0,
        };

    public static int StepY(int side) =>
        side switch
        {
            PlusY => 1,
            MinusY => -1,
            _ => 0,
        };
}
