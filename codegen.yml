schema: schema/schema.graphql
documents: ['web/map/**/*.{ts,tsx}']
generates:
  web/generated/:
    preset: client
    presetConfig:
      fragmentMasking: false
    config:
      documentMode: string
      strictScalars: true
      scalars: { DateTime: string, URL: string, JSON: unknown }
      enumsAsTypes: true
      useTypeImports: true
