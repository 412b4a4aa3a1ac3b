namespace Evacuation.Tests;

/// <summary>Small files that stand for drawings past each limit.</summary>
internal static class PastLimits
{
    public static byte[] Drawing(string kind) =>
        kind switch
        {
            "self insert" => RawDxf.File("0=INSERT 2=A", "0=BLOCK 2=A 0=INSERT 2=A 0=ENDBLK"),
            "deep" => Nested(levels: 65, copies: 1),
            "doubling" => Nested(levels: 60, copies: 2),
            "minsert" => Repeated(32767, "0=LINE 8=A-WALL 11=1"),
            "repeated polyline" => Repeated(100, Zigzag(vertices: 5000)),
            "repeated circle" => Repeated(300, "0=CIRCLE 8=A-WALL 40=1000"),
            "vast floor" => new Sketch()
                .Line("A-WALL", 2, 0, 0, 0, 0, 1500, 2000, 1500, 2000, 0, 3, 0)
                .Exit("Main", 2.5, 0, 0, "1 m")
                .Bytes(),
            "vast site" => new Sketch()
                .Line("A-WALL", 2, 0, 0, 0, 0, 2900, 0, 5800, 2900, 5800, 2900, 2900, 2900, 0, 3, 0)
                .Exit("Main", 2.5, 0, 0, "1 m")
                .Bytes(),
            _ => new Sketch().Shell().Raw($"0=LINE 8=A-WALL 10=6 20=0 11=6 21={kind}").Bytes(),
        };

    private static byte[] Repeated(int perSide, string entity) =>
        RawDxf.File($"0=INSERT 2=A 70={perSide} 71={perSide} 44=1 45=1", $"0=BLOCK 2=A {entity} 0=ENDBLK");

    private static byte[] Nested(int levels, int copies) =>
        RawDxf.File("0=INSERT 2=B1", RawDxf.NestedBlocks(levels, copies));

    private static string Zigzag(int vertices)
    {
        IEnumerable<string> points = Enumerable.Range(0, vertices).Select(i => $"10={i} 20={i % 2}");
        return $"0=LWPOLYLINE 8=A-WALL {string.Join(' ', points)}";
    }
}
