namespace Evacuation.Engine;

/// <summary>Makes arrays that start with something other than zero.</summary>
internal static class Filled
{
    public static T[] With<T>(T value, int count)
    {
        var values = new T[count];
        Array.Fill(values, value);
        return values;
    }
}
