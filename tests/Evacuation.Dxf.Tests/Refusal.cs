namespace Evacuation.Dxf.Tests;

internal static class Refusal
{
    /// <summary>Fails unless an action is refused with a message that gives the reason.</summary>
    public static void Expect(string reason, Action action)
    {
        DxfException refusal = Assert.Throws<DxfException>(action);
        Assert.Contains(reason, refusal.Message, StringComparison.Ordinal);
    }
}
