namespace Evacuation.Dxf;

/// <summary>What an MLINESTYLE draws besides the parallel lines. The values are the format's.</summary>
[Flags]
internal enum MultilineStyle
{
    None = 0,
    Fill = 1,
    Joints = 2,
    SquareStart = 16,
    InnerArcsAtStart = 32,
    RoundStart = 64,
    SquareEnd = 256,
    InnerArcsAtEnd = 512,
    RoundEnd = 1024,
    StartCaps = SquareStart | InnerArcsAtStart | RoundStart,
    EndCaps = SquareEnd | InnerArcsAtEnd | RoundEnd,
}
