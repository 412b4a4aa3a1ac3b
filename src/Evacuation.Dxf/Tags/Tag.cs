namespace Evacuation.Dxf;

/// <summary>A group code, and where its value lies in the file. Values are parsed only when asked for.</summary>
internal readonly record struct Tag(int Code, int Start, int Length);
